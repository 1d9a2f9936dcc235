Materials:
  prequalified:
    vi: Thép được chứng nhận
    en: Prequalified steel
    note: ["Toàn bộ thép theo một tiêu chuẩn của Bảng 23. Nếu không, cần kết quả thí nghiệm (9.2.2).", "All the steel is to a standard of Table 23. If not, tests are needed (9.2.2)."]
  lowest_mean_temperature_c: {vi: Nhiệt độ trung bình thấp nhất, en: Lowest mean temperature}
  extra_anchor_protection:
    vi: Chống ăn mòn bổ sung cho neo
    en: Extra protection of anchors
    note: [Ngoài lớp mạ kẽm (9.4.6)., Beyond galvanising (9.4.6).]
  tests: {vi: Thí nghiệm thép, en: Steel tests, note: [Mỗi dòng một chứng chỉ hoặc báo cáo., One certificate or report to a row.]}
SteelTest:
  name: {vi: Tên, en: Name}
  polygonal_pole: {vi: Thép của trụ đa giác, en: Steel of a polygonal pole, note: [Kể cả bản cánh hàn đối đầu., Its butt-welded flanges too.]}
  thickness_mm: {vi: Chiều dày, en: Thickness}
  fy_mpa:
    vi: Ứng suất chảy nhỏ nhất
    en: Specified yield strength
    note: [Được so với mác thép của các cấu kiện cùng chiều dày., It is compared with the grade of the members of that thickness.]
  elongation_percent: {vi: Độ giãn dài, en: Elongation, was: [Độ dãn dài]}
  charpy_j: {vi: Giá trị Charpy, en: Charpy energy}
  charpy_temperature_c: {vi: Nhiệt độ thử Charpy, en: Charpy test temperature}
  low_fracture_risk:
    vi: Ít nguy cơ phá hoại giòn
    en: Low risk of fracture
    note: ["Lỗ khoan và không hàn, hoặc ứng suất kéo dưới 100 MPa: c = 2 trong (108).", "Drilled and unwelded, or under 100 MPa in tension: c = 2 in (108)."]
  carbon_equivalent_percent: {vi: Các bon quy đổi, en: Carbon equivalent, note: ["Theo (107), thay cho tám nguyên tố.", "By (107), in place of the eight elements."]}
  carbon_percent: {vi: Các bon, en: Carbon}
  manganese_percent: {vi: Mangan, en: Manganese}
  silicon_percent: {vi: Silic, en: Silicon}
  chromium_percent: {vi: Crôm, en: Chromium}
  molybdenum_percent: {vi: Molipđen, en: Molybdenum}
  vanadium_percent: {vi: Vanađi, en: Vanadium}
  nickel_percent: {vi: Niken, en: Nickel}
  copper_percent: {vi: Đồng, en: Copper}
