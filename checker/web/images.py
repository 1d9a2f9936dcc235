"""Validates and stores uploaded photographs."""

import hashlib
import io
from pathlib import Path

from checker.errors import InputError, Problem
from checker.fleet.inputs import hash_file
from checker.report.images import ImageDecodeError, ImageTooLargeError, decode_image
from checker.text import Text
from checker.tower.normalization import format_value
from checker.web.directory import TowerDirectory

SUFFIXES = (".jpg", ".jpeg", ".heic", ".heif", ".png", ".webp", ".tif", ".tiff", ".bmp", ".gif")
_PHOTO_DIRECTORY = "photos"
_INVALID_IMAGE = Text(
    "đây không phải là ảnh đọc được, hoặc ảnh bị chép thiếu. Hãy chép lại ảnh gốc, hoặc lưu ảnh thành JPEG.",
    "this is not a picture that can be read, or part of it is missing. Copy the original again, or save it as a JPEG.",
)
_TOO_LARGE = Text("ảnh quá lớn. Hãy thu nhỏ ảnh.", "this picture is too large. Scale it down.")


def validate_image(name: str, content: bytes) -> None:
    """Raise `InputError` unless a report can print `content`."""
    if Path(name).suffix.lower() not in SUFFIXES:
        raise InputError(Problem(_INVALID_IMAGE, format_value(name)))
    try:
        decode_image(io.BytesIO(content))
    except ImageDecodeError as error:
        message = _TOO_LARGE if isinstance(error, ImageTooLargeError) else _INVALID_IMAGE
        raise InputError(Problem(message, format_value(name))) from None


def store_image(directory: TowerDirectory, tower: Path, name: str, content: bytes) -> str:
    """Store `content` beside the file `tower` without overwriting another image; return its relative name."""
    validate_image(name, content)
    path = directory.resolve_new_file(name, tower.parent / _PHOTO_DIRECTORY)
    digest = hashlib.sha256(content).hexdigest()
    with directory.write_lock:
        if path.exists() and hash_file(path) != digest:
            path = path.with_stem(f"{path.stem}-{digest[:8]}")
        if hash_file(path) != digest:
            directory.write(path, content)
    return f"{_PHOTO_DIRECTORY}/{path.name}"
