# How the districts and communes of early 2025 (communes.json) lie on those that the regulation's tables name.
# Compiled by a model, from the former names and the commune codes in `vietnamadminunits` and from its own knowledge.

# A district of 2025, and the tables' districts that any of its communes may have been in.
formed_from:
  Bà Rịa - Vũng Tàu: {Huyện Long Đất: [Huyện Đất Đỏ, Huyện Long Điền], Thành phố Phú Mỹ: [Huyện Tân Thành]}
  Bắc Giang: {Thành phố Bắc Giang: [Thành phố Bắc Giang, Huyện Yên Dũng], Thị xã Chũ: [Huyện Lục Ngạn]}
  Cao Bằng:
    Huyện Hà Quảng: [Huyện Hà Quảng, Huyện Thông Nông]
    Huyện Quảng Hòa: [Huyện Phục Hòa, Huyện Quảng Uyên, Huyện Trà Lĩnh]
    Huyện Trùng Khánh: [Huyện Trùng Khánh, Huyện Trà Lĩnh]
  Hà Tĩnh: {Huyện Thạch Hà: [Huyện Thạch Hà, Huyện Lộc Hà]}
  Lâm Đồng: {Huyện Đạ Huoai: [Huyện Đạ Huoai, Huyện Cát Tiên, Huyện Đạ Tẻh]}
  Nam Định: {Thành phố Nam Định: [Thành phố Nam Định, Huyện Mỹ Lộc]}
  Ninh Bình: {Thành phố Hoa Lư: [Thành phố Ninh Bình]}
  Quảng Nam: {Huyện Quế Sơn: [Huyện Quế Sơn, Huyện Nông Sơn]}
  Quảng Ngãi: {Huyện Trà Bồng: [Huyện Trà Bồng, Huyện Tây Trà]}
  Thanh Hóa: {Thành phố Thanh Hóa: [Thành phố Thanh Hóa, Huyện Đông Sơn]}
  Thừa Thiên Huế: {Quận Phú Xuân: [Thành phố Huế], Quận Thuận Hóa: [Thành phố Huế]}

# A district of 2025, and those of its communes that came from another of the tables' districts.
moved:
  Hà Tĩnh:
    Thành phố Hà Tĩnh:
      Huyện Lộc Hà: [Hộ Độ]
      Huyện Thạch Hà: [Thạch Hải, Đỉnh Bàn, Thạch Khê, Thạch Trị, Thạch Lạc, Tượng Sơn, Thạch Văn, Thạch Thắng, Thạch Đài,
                       Thạch Hội, Tân Lâm Hương]
  Nghệ An:
    Thành phố Vinh:
      Thị xã Cửa Lò: [Nghi Thủy, Nghi Tân, Thu Thủy, Nghi Hòa, Nghi Hải, Nghi Hương, Nghi Thu]
  Ninh Bình:
    Thành phố Hoa Lư:
      Huyện Hoa Lư: [Ninh Mỹ, Ninh Giang, Trường Yên, Ninh Khang, Ninh Hòa, Ninh Hải, Ninh Vân, Ninh An]
  Thừa Thiên Huế:
    Huyện Phú Lộc:
      Huyện Nam Đông: [Khe Tre, Hương Phú, Hương Sơn, Hương Lộc, Thượng Quảng, Hương Xuân, Hương Hữu, Thượng Lộ, Thượng Long,
                       Thượng Nhật]
    # These joined the city in 2021. The tables name other districts as they were in 2019, so the higher zone is taken.
    Quận Thuận Hóa:
      Huyện Phú Vang: [Thuận An, Phú Thượng, Dương Nỗ]

# Communes that the wind table puts in a district's higher zone, and the commune of 2025 that each is now part of.
# Without this, that commune would take the lower zone of the rest of its district.
absorbed:
  Huyện Mỹ Đức: {Vạn Kim: Vạn Tín}
  Huyện Thường Tín: {Thống Nhất: Vạn Nhất, Vạn Điểm: Vạn Nhất}
  Huyện Lương Tài: {Lai Hạ: An Tập, Minh Tân: Quang Minh, Trừng Xá: Quang Minh}
  Huyện Quỳnh Lưu: {Quỳnh Nghĩa: Phú Nghĩa, Tiến Thuỷ: Phú Nghĩa, Quỳnh Long: Thuận Long, Quỳnh Thuận: Thuận Long,
                    Quỳnh Lương: Minh Lương, Quỳnh Minh: Minh Lương}
  Huyện Yên Thành: {Hồng Thành: Phú Thành, Hợp Thành: Đông Thành, Nhân Thành: Đông Thành}
  Huyện Bố Trạch: {Lý Trạch: Lý Nam}
  Huyện Đồng Hỷ: {Tân Lợi: Trại Cau}

# Other names in use: of provinces, then of districts by their province.
province_names:
  Hà Nội: [HN]
  Hồ Chí Minh: [HCM, HCMC, Sài Gòn, SG]
  Bà Rịa - Vũng Tàu: [BRVT, Bà Rịa, Vũng Tàu]
  Thừa Thiên Huế: [Huế, TT Huế, TTH]
district_names:
  Hồ Chí Minh: {Thành phố Thủ Đức: [Quận 2, Quận 9]}
  Hòa Bình: {Thành phố Hòa Bình: [Huyện Kỳ Sơn]}
  Quảng Ninh: {Thành phố Hạ Long: [Huyện Hoành Bồ]}
  Thanh Hóa: {Thị xã Nghi Sơn: [Huyện Tĩnh Gia]}
  Thừa Thiên Huế: {Quận Thuận Hóa: [Thành phố Huế]}
