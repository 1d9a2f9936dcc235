Insulator:
  name: {vi: Tên, en: Name}
  guy: {vi: Tầng dây, en: Guy level, note: [Bỏ trống với cách điện chân đế., Leave blank for a base insulator.]}
  fail_safe: {vi: Có bộ phận an toàn, en: Fail-safe}
  tension_strength_kn: {vi: Cường độ kéo giới hạn, en: Ultimate tension}
  compression_strength_kn: {vi: Cường độ nén giới hạn, en: Ultimate compression}
  shear_strength_kn: {vi: Cường độ cắt giới hạn, en: Ultimate shear}
  moment_strength_knm: {vi: Mô men giới hạn, en: Ultimate moment}
