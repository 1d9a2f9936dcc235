_StrutLine:
  name: {vi: Tên, en: Name}
  height_m:
    vi: Cao độ
    en: Height
    note: ["Nơi đường tim thanh chống gặp trục ống, hoặc thanh cánh gần nhất.", "Where the strut's line meets the pipe's axis, or the nearest leg."]
  azimuth_deg: {vi: Phương vị, en: Azimuth, note: [Từ trục cột đến chân thanh chống., From the shaft's axis to the strut's foot.]}
  radius_m: {vi: Bán kính chân, en: Radius of the foot, note: [Tính từ trục cột., From the shaft's axis.]}
  foot_height_m:
    vi: Cao độ chân
    en: Height of the foot
    note: [So với chân cột; âm khi thấp hơn., Above the shaft's base; negative below it.]
