Plate:
  thickness_mm: {vi: Chiều dày, en: Thickness}
  width_mm: {vi: Bề rộng, en: Width, note: ["Vuông góc với lực, tại bu lông cuối.", "Across the force, at the last bolt."]}
  edge_mm: {vi: Khoảng cách mép, en: Edge distance, note: ["Từ tim bu lông cuối đến mép bản, dọc theo lực.", "End bolt's centre to the plate's edge, along the force."]}
  steel: {vi: Thép, en: Steel}
Stiffeners:
  count: {vi: Số lượng, en: Number, note: [Đặt đều giữa các bu lông., Evenly spaced between the bolts.]}
  thickness_mm: {vi: Chiều dày, en: Thickness}
  height_mm: {vi: Chiều cao, en: Height, note: [Dọc theo ống., Along the tube.]}
  width_mm: {vi: Bề rộng, en: Width, note: ["Dọc theo bản, tính từ thành ống.", "Along the plate, out from the tube."]}
  weld_size_mm: {vi: Chiều cao đường hàn, en: Weld size, note: [Hàn hai mặt; bỏ trống thì lấy như đường hàn của ống., On both faces; that of the tube if blank.]}
EndPlate:
  width_mm:
    vi: Bề rộng
    en: Width
    note:
      - Đường kính ngoài hoặc cạnh của mặt bích, bản đế. Với nối ốp, tổng bề rộng các bản ốp.
      - The outside diameter or the side of a flange or a base plate. In a lap, all the cover plates together.
  edge_mm: {vi: Khoảng cách mép, en: Edge distance, note: [Từ tim bu lông đến mép bản., From a bolt's centre to the plate's edge.]}
  shape:
    vi: Hình dạng
    en: Shape
    note: [Của mặt bích hoặc bản đế., Of a flange or a base plate.]
    choices: {round: [tròn, round], square: [vuông, square]}
  closed: {vi: Bản kín, en: Closed plate, note: ["Bản bịt kín đầu ống, không phải vành khuyên.", "It runs on across the end of its tube, and is not a ring."]}
  stiffeners: {vi: Sườn, en: Stiffeners}
Joint:
  bolts: {vi: Số bu lông, en: Bolts}
  size: {vi: Cỡ bu lông, en: Bolt size}
  grade: {vi: Cấp bền, en: Bolt grade}
  edge_mm: {vi: Khoảng cách mép, en: End distance, note: ["Từ tim bu lông cuối đến đầu thanh, hoặc đến mép mặt bích.", "End bolt's centre to the member's end, or to a flange's rim."]}
  pitch_mm: {vi: Bước bu lông, en: Bolt pitch}
  gauge_mm:
    vi: Khoảng cách sống đến hàng bu lông
    en: Gauge
    note: [Từ sống thép góc đến hàng bu lông (giữa các hàng)., An angle's heel to the bolt line (the middle of the lines).]
  lines: {vi: Số hàng bu lông, en: Bolt lines, note: ["Mặc định 1 ở thanh giằng, 2 ở nối ốp thanh cánh.", "1 in a brace and 2 in a leg's lap, unless given."]}
  line_spacing_mm: {vi: Khoảng cách hàng, en: Line spacing}
  stagger_mm: {vi: Độ so le, en: Stagger}
  hole_mm: {vi: Đường kính lỗ, en: Hole diameter}
  slotted: {vi: Lỗ ô van, en: Slotted holes, note: [Vuông góc với lực., Across the force.]}
  threads_excluded: {vi: Ren ngoài mặt cắt, en: Threads out of the shear plane}
  shear_planes: {vi: Số mặt cắt, en: Shear planes}
  plate: {vi: Bản mã, en: Plate, note: ["Bản mã, hoặc các bản ốp đặt cạnh nhau.", "A gusset, or all the cover plates of a lap side by side."]}
  weld_size_mm: {vi: Chiều cao đường hàn, en: Weld size, note: [Cạnh của đường hàn góc., The leg of a fillet.]}
  weld_length_mm: {vi: Chiều dài đường hàn, en: Weld length, note: [Của một đường. Mặt bích được xem là hàn kín chu vi., Of one run. A flange is taken as welded all round.]}
  weld_runs: {vi: Số đường hàn, en: Weld runs, note: ["Ở mặt bích, 2 là hàn cả trong lẫn ngoài.", "On a flange, 2 is inside and out."]}
  weld_metal_mpa: {vi: Độ bền kim loại hàn, en: Weld metal strength, note: ["Giới hạn bền kéo; bỏ trống thì lấy 410.", "In tension; 410 if blank."]}
  weld_resistance_kn: {vi: Khả năng chịu lực của mối hàn, en: Weld resistance, note: [Giá trị thiết kế do người dùng tính., "Design value, from your own calculation."]}
Connection:
  kind: {vi: Kiểu, en: Kind, choices: {bolted: [bu lông, bolted], welded: [hàn, welded]}}
  bolted_leg:
    vi: Cánh được liên kết
    en: Connected leg
    note: [Của thép góc không đều cạnh. Bỏ trống thì lấy bất lợi., Of an unequal angle. The worse is taken if it is left out.]
    choices: {long: [cánh dài, long], short: [cánh ngắn, short]}
  concentric: {vi: Đúng tâm, en: Concentric, note: [Thanh tròn có bản đầu đúng tâm (Bảng 18)., A round brace with a centred end plate (Table 18).]}
  end_plate: {vi: Có bản đầu hàn, en: Welded end plate, note: [Bu lông không ép lên thành ống., The bolts do not bear on the pipe's wall.]}
  bent_continuous:
    vi: Thanh uốn liên tục
    en: Bent continuous rod
    note:
      - Một thanh uốn thành hình zic zắc, hoặc đi liền qua điểm giao (Bảng 19).
      - One rod bent into the zigzag, or passing the crossing uncut (Table 19).
Splice:
  kind:
    vi: Kiểu
    en: Kind
    choices:
      flange: [mặt bích, flange]
      lap: [nối ốp, lap]
      slip: [nối lồng, slip]
      welded: [hàn, welded]
      none: [không nối, none]
  plate: {vi: Bản mã, en: Plate, note: ["Mặt bích, hoặc các bản ốp đặt cạnh nhau.", "The flange, or all the cover plates of a lap side by side."]}
  plate_resistance_kn: {vi: Khả năng chịu kéo của mặt bích, en: Flange resistance to pull, note: ["Giá trị thiết kế do người dùng tính, đã kể lực xé.", "Design value from your own calculation, with prying allowed for."]}
  plate_resistance_knm: {vi: Khả năng chịu uốn của mặt bích, en: Flange resistance to moment, note: ["Giá trị thiết kế do người dùng tính, đã kể lực xé.", "Design value from your own calculation, with prying allowed for."]}
  eccentricity_mm: {vi: Độ lệch tâm, en: Eccentricity}
  bolt_circle_mm: {vi: Đường kính vòng bu lông, en: Bolt circle, note: ["Đường tròn đi qua tim các bu lông mặt bích.", "Through the centres of a flange's bolts."]}
  overlap_mm: {vi: Chiều dài lồng, en: Overlap, note: ["Nối lồng, theo thiết kế.", "Slip joints, as designed."]}
