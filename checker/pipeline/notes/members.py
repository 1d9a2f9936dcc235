"""Report notes on shapes and mounts for which the guide has no method, and on the methods used instead."""

from collections.abc import Iterator, Sequence

from checker.model.groups import MemberGroup, determine_connected_leg
from checker.text import Text
from checker.tower.models.tower import Tower

_AISC_SHAPES = Text(
    "Chỉ dẫn không có công thức cho thép dẹt, thép chữ U và thép hộp. Ổn định cục bộ, mất ổn định xoắn và uốn của"
    " chúng được tính theo AISC 360-22 (B4, E4, F2, F6, F7, F11) với các hệ số kháng của chỉ dẫn; đây không phải"
    " phương pháp của chỉ dẫn. Thép dẹt và bụng thép chữ U nằm trong mặt tháp, với bu lông ở giữa bề rộng.",
    "The guide has no formulas for flats, channels and hollow sections. Their local buckling, twisting and bending"
    " follow AISC 360-22 (B4, E4, F2, F6, F7, F11) with the guide's resistance factors; the method is not the"
    " guide's. A flat and a channel's web lie in the face, with their bolts centred.",
)
_STARRED = Text(
    "Thép góc ghép chữ thập được tính theo 8.3.3 quanh trục yếu nhất, và như hai thanh rời nếu chưa cho điểm nối;"
    " số bu lông đã ghi chia đều cho hai thép góc. Mất ổn định xoắn tính theo AISC 360-22 (E4), không phải phương"
    " pháp của chỉ dẫn.",
    "A starred pair of angles follows 8.3.3 about its weakest axis, and buckles as two separate angles if no"
    " connectors are given; its bolts are shared equally between the two. Its twisting follows AISC 360-22 (E4),"
    " which is not the guide's method.",
)
_EITHER_LEG = Text(
    "Thép góc không đều cạnh chưa ghi `bolted_leg` được lấy bất lợi: liên kết bằng cánh dài khi tính ổn định và"
    " gió, bằng cánh ngắn khi tính liên kết.",
    "An unequal angle with no `bolted_leg` is taken at its worst: on its long leg for buckling and wind, and on its"
    " short leg for its joint.",
)


_MOUNT_COUPLE = Text(
    "Thiết bị nằm ngoài thân tháp truyền mô men do trọng lượng của nó vào hai thanh cánh bên cạnh, theo tỷ lệ gần xa,"
    " và truyền mô men xoắn do gió thành một cặp lực ngang lên hai thanh cánh đó. Thiết bị đặt trên sàn công tác thì"
    " không.",
    "An item that stands out from the shaft bends the two legs beside it with the couple of its weight, the nearer"
    " one more, and its wind turns it against them as a pair of forces. One that is mounted on a platform does not.",
)
_MOUNT_PIPES = Text(
    "Ống gá được mô tả thì được tính như dầm trên hai cùm, với Gh = 1,0, Kd = 0,95 và không che chắn; sơ đồ này là"
    " tĩnh học, không phải phương pháp của chỉ dẫn. Sự trượt và xoay của cùm, và các tay đỡ, do kiểm định viên"
    " xác nhận.",
    "A mount pipe that is described is a beam on two clamps, with Gh = 1.0, Kd = 0.95 and no shielding; that model is"
    " statics, not a method of the guide's. The inspector answers for the clamps' slipping and turning, and for"
    " any arms.",
)


def iter_mount_notes(tower: Tower) -> Iterator[Text]:
    if tower.structure.legs and any(item.offset_m for item in tower.equipment):
        yield _MOUNT_COUPLE
    if any(item.mount_pipe and item.mount_pipe.is_described for item in tower.equipment):
        yield _MOUNT_PIPES


def iter_shape_notes(groups: Sequence[MemberGroup]) -> Iterator[Text]:
    kinds = {group.shape.kind for group in groups}
    if kinds & {"flat", "channel", "hollow"}:
        yield _AISC_SHAPES
    if "starred_angle" in kinds:
        yield _STARRED
    if any(group.spec and determine_connected_leg(group.spec) == "either" for group in groups):
        yield _EITHER_LEG
