format: 1                            # Phiên bản định dạng
id: roof-levels                      # Mã tháp
name: Invented 12 m tower            # Tên tháp
site:                                # Địa điểm
  wind_speed_50y_m_s: 44             # Vận tốc gió chu kỳ 50 năm (m/s). Không phải vận tốc 20 năm suy từ W0.
  exposure: C                        # Dạng địa hình theo TIA: B, C, D. D trống trải, C tương đối trống trải, B bị che chắn mạnh.
  tia_class: II                      # Cấp công trình theo TIA: I, II, III. Chỉ dùng với tia222g-wind.
  topography:                        # Địa mạo
    category: 1                      # Loại địa mạo: 1, 2, 3, 4, 5. 1 bằng phẳng; 2 gần đỉnh vách dốc; 3 nửa trên của đồi; 4 nửa trên của dãy đồi; 5 theo khảo sát riêng.
  base_height_m: 9                   # Cao độ chân tháp (m). So với mặt đất, khi tháp đặt trên mái.
structure:                           # Kết cấu
  type: self_supporting              # Loại kết cấu: self_supporting, guyed, monopole
  legs: 4                            # Số thanh cánh: 3, 4
  azimuth_deg: 45                    # Phương vị thanh cánh A (°). Theo chiều kim đồng hồ từ hướng bắc; B, C, D tiếp theo.
  steel:                             # Thép. Mác thép theo Phụ lục A, hoặc Fy và Fu.
    fy_mpa: 245                      # Giới hạn chảy Fy (MPa)
    fu_mpa: 370                      # Giới hạn bền Fu (MPa)
  sections:                          # Đoạn. Từ dưới lên.
    - name: S1                       # Tên
      height_m: 3                    # Chiều cao (m). Của riêng đoạn này, không kể phần nối lồng.
      width_bottom_m: 2              # Bề rộng chân (m). Giữa tim các thanh cánh.
      width_top_m: 1.8               # Bề rộng đỉnh (m). Bỏ trống thì bằng bề rộng chân.
      bracing: x                     # Kiểu giằng: x, zigzag, k, v, diamond, cranked_k, none. Zic zắc: một thanh chéo đổi chiều. K: đỉnh hướng lên. V: đỉnh hướng xuống.
      leg:                           # Thanh cánh
        shape: L80x80x8              # Tiết diện. L75x75x6 (V75x6), 2L63x63x6, ghép chữ thập STA70x70x7, ống CHS60x4 (D60x4), tròn đặc RB18 (D18), dẹt FB50x5, U100x46x4.5x7.6, hộp SHS50x50x3.
      diagonal:                      # Thanh chéo
        shape: L50x50x5              # Tiết diện. L75x75x6 (V75x6), 2L63x63x6, ghép chữ thập STA70x70x7, ống CHS60x4 (D60x4), tròn đặc RB18 (D18), dẹt FB50x5, U100x46x4.5x7.6, hộp SHS50x50x3.
      horizontal:                    # Thanh ngang. Ở đỉnh mỗi khoang.
        shape: L50x50x5              # Tiết diện. L75x75x6 (V75x6), 2L63x63x6, ghép chữ thập STA70x70x7, ống CHS60x4 (D60x4), tròn đặc RB18 (D18), dẹt FB50x5, U100x46x4.5x7.6, hộp SHS50x50x3.
    - {name: S2, height_m: 3, width_bottom_m: 1.8, width_top_m: 1.6, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
    - {name: S3, height_m: 3, width_bottom_m: 1.6, width_top_m: 1.4, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
    - {name: S4, height_m: 3, width_bottom_m: 1.4, width_top_m: 1.2, bracing: x, diagonal: {shape: L50x50x5}, horizontal: {shape: L50x50x5}, leg: {shape: L80x80x8}}
equipment:                           # Thiết bị. Ăng ten, RRU, khung gá, sàn công tác.
  - name: P1                         # Tên
    kind: area                       # Loại: panel, cylinder, dish, area, frame, platform, carrier. Tấm (cả RRU) cần dài, rộng, dày; trụ cần dài và đường kính; chảo cần kiểu và đường kính; diện tích cần EPA.
    height_m: 2                      # Cao độ (m). Của tâm thiết bị, tính từ chân tháp.
    azimuth_deg: 45                  # Phương vị (°). Vị trí quanh tháp; bỏ trống thì theo thanh cánh A.
    facing_deg: 45                   # Hướng mặt (°). Bỏ trống thì theo phương vị.
    offset_m: 1.273                  # Khoảng cách đến trục (m). Từ trục tháp, không phải từ mặt tháp.
    mass_kg: 30                      # Khối lượng (kg). Của một chiếc.
    epa_front_m2: 2                  # EPA mặt trước (m²). Diện tích hình chiếu hữu hiệu, đã gồm hệ số lực.
    epa_side_m2: 0.8                 # EPA mặt bên (m²)
  - {name: P2, kind: panel, length_m: 2, width_m: 0.3, depth_m: 0.15, mass_kg: 25, height_m: 1, azimuth_deg: 315, offset_m: 1.273, facing_deg: 315}
linear:                              # Cáp và thang. Phi đơ, cáp, máng cáp, thang leo.
  - name: F1                         # Tên
    type: Feeder 7/8                 # Chủng loại. Lấy kích thước từ danh mục; giá trị ghi ở dòng này được ưu tiên.
    from_m: 0                        # Từ cao độ (m)
    to_m: 2                          # Đến cao độ (m)
    azimuth_deg: 90                  # Phương vị (°)
    offset_m: 0.2                    # Khoảng cách đến trục (m). Từ trục tháp, không phải từ mặt tháp.
import_notes:                        # Ghi chú chuyển đổi. Những gì bị lấy gần đúng hoặc bỏ lại khi chuyển từ MStower.
  - name: MS1                        # Mã ghi chú
    source: 'roof-levels.twr:18'     # Tệp và dòng
    note: 'Mục này nằm cao hơn đỉnh hoặc thấp hơn chân tháp, và được dời về đó. Nếu có ống trên đỉnh, hãy thêm nó thành một đoạn ống rồi sửa cao độ.' # Nội dung
    unconfirmed: true                # Chưa xác nhận. Điều này có thể có lợi cho tháp, nên là nghi vấn. Hãy đổi thành "không" sau khi đã đối chiếu hoặc sửa hồ sơ.
  - {name: MS2, source: 'roof-levels.twr:18', note: 'Không đọc được thư viện tuyến: ''CABLE'' tạm lấy là Feeder 7/8, thẳng đứng, ở vị trí trung bình của nó. Hãy ghi số lượng, kích thước và khối lượng thật.', unconfirmed: true}
  - {name: MS3, source: 'roof-levels.twr:4', note: 'VB 44 m/s được coi là vận tốc 50 năm. Nếu đó là vận tốc 20 năm như vẫn thường nhập, áp lực gió thiếu 17 %. Hãy khai địa điểm để đối chiếu.', unconfirmed: true}
  - {name: MS4, source: 'roof-levels.td:8', note: 'RLBAS 9 m được coi là chiều cao của mái dưới chân tháp, và được trừ khỏi cao độ của thiết bị và dây co. Hãy kiểm tra các cao độ.', unconfirmed: true}
  - {name: MS5, source: 'roof-levels.td:19', note: 'Thư viện tiết diện không được đọc: đặc trưng được tính từ kích thước trong tên, với góc vuông cạnh.'}
  - {name: MS6, source: 'roof-levels.td:20–21', note: 'Không có FU: với FY 245 lấy 370 MPa, thấp nhất trong các thép của Phụ lục A có giới hạn chảy đó trở lên.'}
  - {name: MS7, source: roof-levels.twr, note: 'Các trường hợp tải, tổ hợp và OVERLAP không được chuyển: towercheck dùng tổ hợp và hướng gió của hướng dẫn.'}
  - {name: MS8, source: 'roof-levels.twr:15', note: Thiết bị loại CYL được ghi theo kích thước (af và asf chia cho chiều cao) và nhận hệ số cản của hướng dẫn; thiết bị quá lớn để là ăng ten thì giữ hệ số của MStower.}
