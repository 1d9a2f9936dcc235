Grounding:
  electrode_material:
    vi: Vật liệu điện cực
    en: Electrode material
    choices:
      copper: [đồng, copper]
      copper_clad: [thép bọc đồng, copper-clad steel]
      galvanised: [thép mạ kẽm, galvanised steel]
      stainless: [thép không gỉ, stainless steel]
      other: [khác, other]
  electrode_diameter_mm: {vi: Đường kính điện cực, en: Electrode diameter}
  electrode_length_m: {vi: Chiều dài điện cực, en: Electrode length}
  electrode_depth_m: {vi: Chiều sâu chôn điện cực, en: Electrode depth, note: [Đến mũi điện cực., To its tip.]}
  lead_area_mm2: {vi: Tiết diện dây nối đất, en: Lead cross-section}
