pack:
  id: qd862
  version: "3"
  title:
    vi: Hướng dẫn tính toán và thiết kế kết cấu tháp và trụ thép theo tiêu chuẩn Mỹ TIA-222-G (Quyết định 862/QĐ-BXD)
    en: Guide to the design of steel towers and masts to TIA-222-G (Decision 862/QĐ-BXD)
