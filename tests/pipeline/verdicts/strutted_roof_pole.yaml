id: S9
name: Cột cóc 9 m ba thanh chống
site: {wind_zone: IIB, terrain: C, base_height_m: 15, ground_acceleration_g: 0.1, topography: {category: 1}}
structure:
  type: monopole
  base: fixed
  steel: không rõ
  sections:
    - {name: Đ1, height_m: 6, sides: 0, diameter_bottom_mm: 168, thickness_mm: 5.5}
    - {name: Đ2, height_m: 3, sides: 0, diameter_bottom_mm: 141, thickness_mm: 5, splice: {kind: flange, bolts: 8, size: M16, grade: unknown, bolt_circle_mm: 225, weld_size_mm: 6, plate: {thickness_mm: 18, width_mm: 280}}}
struts:
  - &strut {name: C1, height_m: 5, azimuth_deg: 0, radius_m: 2.8, shape: CHS89x3.5, connection: {bolts: 1, size: M20, grade: unknown, edge_mm: 40, end_plate: true, plate: {thickness_mm: 10, width_mm: 90, edge_mm: 40}}}
  - {<<: *strut, name: C2, azimuth_deg: 125, radius_m: 2.5}
  - {<<: *strut, name: C3, azimuth_deg: 235, radius_m: 3}
equipment:
  - &panel {name: 4G-1, kind: panel, azimuth_deg: 10, height_m: 7.8, offset_m: 0.35, length_m: 1.995, width_m: 0.377, depth_m: 0.169,
     mass_kg: 27.2}
  - {<<: *panel, name: 4G-2, azimuth_deg: 130}
  - {<<: *panel, name: 4G-3, azimuth_deg: 250}
  - &radio {name: RRU-1, kind: panel, azimuth_deg: 10, height_m: 5.5, offset_m: 0.25, length_m: 0.425, width_m: 0.3, depth_m: 0.19,
     mass_kg: 15}
  - {<<: *radio, name: RRU-2, azimuth_deg: 130}
  - {<<: *radio, name: RRU-3, azimuth_deg: 250}
  - {name: Kim thu sét, kind: cylinder, height_m: 9.6, offset_m: 0, length_m: 1.2, diameter_m: 0.02, mass_kg: 3}
linear:
  - {name: Cáp quang và nguồn, to_m: 6, count: 6, diameter_mm: 12, mass_kg_m: 0.2, azimuth_deg: 60, offset_m: 0.1}
foundations:
  - {name: Chân cột, under: base, kind: roof, anchor_bolts: {bolts: 4, size: M20, grade: unknown, detail: c, concrete_mpa: unknown, bolt_circle_mm: 330, weld_size_mm: 6, plate: {shape: square, closed: true, thickness_mm: 18, width_mm: 320, stiffeners: {count: 4, thickness_mm: 8, height_mm: 120, width_mm: 70}}}}
  - {name: Chân chống, under: struts, kind: roof, anchor_bolts: {bolts: 4, size: M16, grade: unknown, detail: c, bolt_circle_mm: 180, seat_mm: 90, plate: {shape: square, closed: true, thickness_mm: 14, width_mm: 200}}}
climbing: {kind: step_bolts, rung_spacing_mm: 350, step_bolt_diameter_mm: 20, step_bolt_length_mm: 150, step_bolt_spread_mm: 400, step_bolt_grade: unknown, slope_deg: 90, safety_device: cable, platform_protection: no_platform, class: B}
grounding: {lead_area_mm2: 70}
survey:
  date: 2026-12-10
  new_installation: false
  wind_speed_m_s: 2.6
  temperature_c: 22
  height_m: 9.02
  alignment:
    - {height_m: 3, east_mm: 2, north_mm: 0, twist_deg: 0.2}
    - {height_m: 6, east_mm: 3, north_mm: -1, twist_deg: 0.4}
    - {height_m: 9, east_mm: 8, north_mm: -2, twist_deg: 0.6}
  wall_readings:
    - {section: Đ1, role: pole, readings_mm: [5.5, 5.6, 5.4]}
  earth_readings:
    - {location: Chân cột, readings_ohm: [3.4, 3.8, 3.6]}
  answers:
    - {question: equipment-listed, answer: Đạt}
    - {question: mounts-sound, answer: Đạt}
    - {question: bolts-tight, answer: Đạt}
    - {question: welds-sound, answer: Đạt}
    - {question: fabrication, answer: Đạt}
    - {question: coating-sound, answer: Đạt}
    - {question: grounding-bonded, answer: Đạt}
    - {question: members-inspected, answer: Đạt}
    - {question: steps-smooth, answer: Đạt}
    - {question: steps-uniform, answer: Đạt}
    - {question: safety-device-sound, answer: Đạt}
    - {question: obstruction-marking, answer: Đạt}
    - {question: bolts-as-specified, answer: không rõ}
    - {question: other-materials, answer: not_applicable, note: Toàn bộ bằng thép.}
    - {question: steel-certified, answer: Không đạt, note: Không còn chứng chỉ vật liệu.}
    - {question: design-records, answer: Không đạt, note: Hồ sơ thiết kế đã thất lạc.}
    - {question: soil-investigated, answer: not_applicable, note: Cột đặt trên mái.}
