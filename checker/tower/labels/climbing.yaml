Climbing:
  class:
    vi: Cấp
    en: Class
    note: ["Bảng 24. A: cả người leo qua huấn luyện; B: chỉ người leo chuyên nghiệp.", "Table 24. A: trained climbers too; B: professional climbers only."]
  kind:
    vi: Loại
    en: Kind
    choices:
      ladder: [thang, ladder]
      step_bolts: [bu lông bậc, step bolts]
      members: [leo theo thanh của tháp, the tower's own members]
      none: [không có, none]
  other_access:
    vi: Bảo trì bằng phương tiện khác
    en: Maintained by other means
    note: ["Kết cấu không dự định để leo (16.2, chú thích e).", "The structure is not meant to be climbed (16.2, note e)."]
  rung_spacing_mm: {vi: Khoảng cách bậc, en: Step spacing, note: [Từ tâm đến tâm., Centre to centre.]}
  spacing_deviation_mm: {vi: Sai lệch lớn nhất của khoảng cách bậc, en: Greatest deviation of the spacing}
  clear_width_mm: {vi: Bề rộng thông thủy, en: Clear width, note: [Giữa hai ray bên., Between the side rails.]}
  slope_deg: {vi: Góc nghiêng, en: Slope, note: [So với phương ngang; trên 90 là dốc về phía người leo., From the level; over 90 overhangs the climber.]}
  rung_shape:
    vi: Tiết diện bậc
    en: Rung shape
    choices: {rod: [tròn đặc, rod], tube: [ống, tube], flat: [dẹt, flat]}
  rung_width_mm: {vi: Bề rộng hoặc đường kính bậc, en: Rung width or diameter}
  rung_thickness_mm: {vi: Chiều dày bậc, en: Rung thickness, note: [Của thanh dẹt hoặc thành ống., Of a flat or of a tube's wall.]}
  rung_ends_fixed:
    vi: Bậc ngàm hai đầu
    en: Rung ends fixed
    note: [Chỉ khi ray bên đủ cứng để giữ đầu bậc không xoay., Only where the rails are stiff enough to stop the ends turning.]
  steel: {vi: Thép của bậc, en: Steel of the steps}
  step_bolt_diameter_mm: {vi: Đường kính bu lông bậc, en: Step bolt diameter}
  step_bolt_length_mm: {vi: Chiều dài nhô ra của bu lông bậc, en: Step bolt projection}
  step_bolt_spread_mm: {vi: Khoảng cách ngang giữa các bu lông bậc, en: Step bolt spread}
  step_bolt_grade: {vi: Cấp bền bu lông bậc, en: Step bolt grade}
  foot_room_height_mm: {vi: Thông thủy đặt chân theo phương đứng, en: Foot room upward}
  foot_room_width_mm: {vi: Thông thủy đặt chân theo phương ngang, en: Foot room across}
  foot_room_depth_mm: {vi: Thông thủy đặt chân theo chiều sâu, en: Foot room in depth}
  clearance_mm: {vi: Thông thủy cho người leo, en: Climber's clearance, note: [Hình 21., Figure 21.]}
  safety_device:
    vi: Thiết bị leo an toàn
    en: Safety climb device
    choices:
      cable: [cáp, cable]
      rail: [ray, rail]
      cage: [lồng thang, cage]
      anchorages: [điểm neo an toàn, anchorages]
      none: [không có, none]
  safety_rail_width_mm: {vi: Bề rộng ray an toàn, en: Safety rail width}
  anchorage_spacing_m:
    vi: Khoảng cách các điểm neo an toàn
    en: Anchorage spacing
    note: [Ở phần chiều cao không có thiết bị leo an toàn., Over any height that has no safety climb device.]
  platform_protection:
    vi: Bảo vệ trên sàn công tác
    en: Protection on platforms
    choices:
      no_platform: [không có sàn, no platform]
      guardrail: [lan can, guardrail]
      anchorages: [điểm neo an toàn, anchorages]
      none: [không được bảo vệ, none]
  handrail_height_mm: {vi: Chiều cao tay vịn, en: Handrail height}
  rest_spacing_m: {vi: Khoảng cách các chiếu nghỉ, en: Rest platform spacing, note: [Chỉ cần khi cao hơn 152 m., Needed only above 152 m.]}
