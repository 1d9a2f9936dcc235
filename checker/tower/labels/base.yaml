SteelStrengths:
  fy_mpa: {vi: Giới hạn chảy Fy, en: Yield strength Fy}
  fu_mpa: {vi: Giới hạn bền Fu, en: Tensile strength Fu}
