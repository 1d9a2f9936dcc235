$ ZA, ZB and ZT are measured from the foot of the tower, and RLBAS only raises the wind profile.
$ Expected: base_height_m 9; P1 at 11 m, P2 at 10 m, F1 to 11 m.
TITL1 Invented 12 m tower
UNITS 1
PROFILE
FACES 4
WBASE 2.0
RLBAS 9
PANEL 1 HT 3 TW 1.2
 FACE X LEG 1 BR1 2 H1 2
PANEL 2 HT 3
 FACE X LEG 1 BR1 2 H1 2
PANEL 3 HT 3
 FACE X LEG 1 BR1 2 H1 2
PANEL 4 HT 3
 FACE X LEG 1 BR1 2 H1 2 
END
SECTIONS
 LIBR UK
 1 EA80X80X8 FY 245
 2 EA50X50X5 FY 245
END
END
