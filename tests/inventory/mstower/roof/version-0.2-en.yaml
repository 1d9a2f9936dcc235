format: 1                            # Format version
id: roof-levels                      # Tower id
name: Invented 12 m tower            # Tower name
site:                                # Site
  wind_speed_50y_m_s: 44             # 50-year wind speed (m/s). Not the 20-year speed that follows from W0.
  exposure: C                        # TIA exposure: B, C, D. D open, C fairly open, B built-up.
  tia_class: II                      # TIA structure class: I, II, III. Used by tia222g-wind only.
  topography:                        # Topography
    category: 1                      # Topographic category: 1, 2, 3, 4, 5. 1 level ground; 2 near the crest of an escarpment; 3 upper half of a hill; 4 upper half of a ridge; 5 from a site study.
  base_height_m: 9                   # Height of the base (m). Above the ground, for a tower on a roof.
structure:                           # Structure
  type: self_supporting              # Type: self_supporting, guyed, monopole
  legs: 4                            # Legs: 3, 4
  azimuth_deg: 45                    # Azimuth of leg A (°). Clockwise from north; B, C and D follow.
  steel:                             # Steel. A steel of Annex A, or Fy and Fu.
    fy_mpa: 245                      # Yield strength Fy (MPa)
    fu_mpa: 370                      # Tensile strength Fu (MPa)
  sections:                          # Sections. From the bottom up.
    - name: S1                       # Name
      height_m: 3                    # Height (m). Of this section alone, without a slip joint's overlap.
      width_bottom_m: 2              # Width at the foot (m). Between the legs' centre lines.
      width_top_m: 1.8               # Width at the top (m). As at the foot if left out.
      bracing: x                     # Bracing: x, zigzag, k, v, diamond, cranked_k, none. Zigzag: one diagonal, alternating. K: apex up. V: apex down.
      leg:                           # Leg
        shape: L80x80x8              # Shape. L75x75x6, 2L63x63x6, a starred pair STA70x70x7, a pipe CHS60x4, a solid rod RB18, a flat FB50x5, a channel U100x46x4.5x7.6, a hollow SHS50x50x3.
      diagonal:                      # Diagonal
        shape: L50x50x5              # Shape. L75x75x6, 2L63x63x6, a starred pair STA70x70x7, a pipe CHS60x4, a solid rod RB18, a flat FB50x5, a channel U100x46x4.5x7.6, a hollow SHS50x50x3.
      horizontal:                    # Horizontal. At the top of each panel.
        shape: L50x50x5              # Shape. L75x75x6, 2L63x63x6, a starred pair STA70x70x7, a pipe CHS60x4, a solid rod RB18, a flat FB50x5, a channel U100x46x4.5x7.6, a hollow SHS50x50x3.
    - {name: S2, height_m: 3, width_bottom_m: 1.8, width_top_m: 1.6, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
    - {name: S3, height_m: 3, width_bottom_m: 1.6, width_top_m: 1.4, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
    - {name: S4, height_m: 3, width_bottom_m: 1.4, width_top_m: 1.2, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
equipment:                           # Equipment. Antennas, radio units, mounts and platforms.
  - name: P1                         # Name
    kind: area                       # Kind: panel, cylinder, dish, area, frame, platform, carrier. A panel (or radio unit) needs length, width and depth; a cylinder length and diameter; a dish its form and diameter; an area its EPA.
    height_m: 2                      # Height (m). Of its centre, above the tower's base.
    azimuth_deg: 45                  # Azimuth (°). Where it stands around the tower; leg A's if left out.
    facing_deg: 45                   # Facing (°). Its azimuth if left out.
    offset_m: 1.273                  # Offset from the axis (m). From the tower's axis, not from its face.
    mass_kg: 30                      # Mass (kg). Of one item.
    epa_front_m2: 2                  # EPA from the front (m²). Effective projected area, with its force coefficient.
    epa_side_m2: 0.8                 # EPA from the side (m²)
  - {name: P2, kind: panel, length_m: 2, width_m: 0.3, depth_m: 0.15, mass_kg: 25, height_m: 1, azimuth_deg: 315, offset_m: 1.273, facing_deg: 315}
linear:                              # Linear items. Feeders, cables, trays and ladders.
  - name: F1                         # Name
    type: Feeder 7/8                 # Catalogue type. Takes the sizes from the catalogue; the row's own values win.
    from_m: 0                        # From (m)
    to_m: 2                          # To (m)
    azimuth_deg: 90                  # Azimuth (°)
    offset_m: 0.2                    # Offset from the axis (m). From the tower's axis, not from its face.
import_notes:                        # Import notes. What was approximated or left behind in converting from MStower.
  - name: MS1                        # Note id
    source: 'roof-levels.twr:18'     # File and lines
    note: 'This lies above the tower''s top or below its base, and is moved there. If there is a top pipe, add it as a pole section and correct the height.' # What was done
    unconfirmed: true                # Unconfirmed. It could favour the tower, so it is a doubt. Change it to "no" once you have checked it or mended the inventory.
  - {name: MS2, source: 'roof-levels.twr:18', note: 'The linear library cannot be read: ''CABLE'' stands as Feeder 7/8, upright at its mean position. Give its real number, size and mass.', unconfirmed: true}
  - {name: MS3, source: 'roof-levels.twr:4', note: 'VB 44 m/s is taken for the 50-year speed. If it is the 20-year one, as is often entered, the pressure is 17 % too low. Give the place, to compare.', unconfirmed: true}
  - {name: MS4, source: 'roof-levels.td:8', note: 'RLBAS 9 m is taken for the height of a roof under the tower, and is taken off the levels of ancillaries and guys. Check the heights.', unconfirmed: true}
  - {name: MS5, source: 'roof-levels.td:19', note: 'The section library is not read: properties come from the sizes in each name, with sharp corners.'}
  - {name: MS6, source: 'roof-levels.td:20–21', note: 'No FU is given: FY 245 takes 370 MPa, the least of any steel in Annex A that yields no lower.'}
  - {name: MS7, source: roof-levels.twr, note: 'Load cases, combinations and OVERLAP are left behind: towercheck runs the guide''s combinations and directions.'}
  - {name: MS8, source: 'roof-levels.twr:15', note: An item of type CYL is written by its size (af and asf over its height) and takes the guide's drag; one too large for an antenna keeps MStower's.}
