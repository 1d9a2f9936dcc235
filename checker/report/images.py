"""The image decoder shared by the reports and by every upload, so that what is accepted is also printed."""

import io
import re
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from PIL import ExifTags, Image
lazy from pi_heif.heif import open_heif

from checker.report.model import Picture

_PILLOW_FORMATS = ("PNG", "WEBP", "TIFF", "BMP", "GIF")
_MAX_SIDE = 900  # pixels: about 270 to the inch, as printed
_MAX_DECODED_PIXELS = 256_000_000  # about 1 GB; a baseline JPEG is downscaled by up to 8 x 8 before this applies
_STRIP_PIXELS = 4_000_000
_GREY_16_TO_8 = 255 / 65_535
_DECODER_LOCK = threading.Lock()
_TRANSPOSE_BY_ORIENTATION = {
    2: Image.Transpose.FLIP_LEFT_RIGHT, 3: Image.Transpose.ROTATE_180, 4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE, 6: Image.Transpose.ROTATE_270, 7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}  # fmt: skip

_JPEG_MARKER = re.compile(rb"\xff[^\x00\x01\xd0-\xd8\xff]")  # excludes stuffed bytes and restart markers
_SOI, _EOI, _SOS, _APP1 = b"\xff\xd8", b"\xff\xd9", b"\xff\xda", b"\xff\xe1"
_METADATA_MARKERS = (_APP1, b"\xff\xe2", b"\xff\xed")  # EXIF and XMP; ICC and MPF; Photoshop
_PADDING_BYTES = 32  # more than libjpeg reads ahead of the last coded block


class ImageDecodeError(Exception):
    """The content is truncated, corrupt or of an unsupported format."""


class ImageTooLargeError(ImageDecodeError):
    """Decoding would exceed `_MAX_DECODED_PIXELS`."""


def decode_image(stream: BinaryIO) -> Picture:
    """Return an upright, downscaled JPEG without metadata. The format is detected from the content."""
    try:
        with _configure_decoder():
            signature = stream.read(8)
            stream.seek(0)
            if signature.startswith(_SOI):
                image = _decode_jpeg(stream.read())
            elif signature.endswith(b"ftyp"):
                image = _decode_heif(stream)
            else:
                with Image.open(stream, formats=_PILLOW_FORMATS) as opened:
                    image = _decode_upright(opened)
    except ImageDecodeError:
        raise
    except MemoryError as error:
        raise ImageTooLargeError(error) from error
    except Exception as error:  # the decoders raise a dozen unrelated types
        raise ImageDecodeError(error) from error
    output = io.BytesIO()
    image.save(output, "JPEG", quality=80)
    return Picture(output.getvalue(), image.size)


@contextmanager
def _configure_decoder() -> Iterator[None]:
    """Decode one image at a time, without Pillow's global pixel limit, which ignores downscaling on load."""
    with _DECODER_LOCK, warnings.catch_warnings(action="ignore"):
        previous_limit, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
        try:
            yield
        finally:
            Image.MAX_IMAGE_PIXELS = previous_limit


def _check_size(size: tuple[int, int]) -> None:
    if size[0] * size[1] > _MAX_DECODED_PIXELS:
        raise ImageTooLargeError(f"size {size} exceeds {_MAX_DECODED_PIXELS} pixels")


def _decode_jpeg(content: bytes) -> Image.Image:
    """Require all the pixel data, with or without EOI: libjpeg fills in whatever is missing before an EOI."""
    body, metadata, scan_count = _split_jpeg(content)

    def decode_with_trailer(trailer: bytes) -> Image.Image:
        with Image.open(io.BytesIO(body + trailer), formats=["JPEG"]) as opened:
            if scan_count > 1 or opened.info.get("progressive"):  # libjpeg holds every coefficient, at any scale
                _check_size(opened.size)
            opened.draft("RGB", (_MAX_SIDE, _MAX_SIDE))
            opened.info.update(metadata)
            return _decode_upright(opened)

    if scan_count == 1:
        return decode_with_trailer(bytes(_PADDING_BYTES))  # without EOI, missing data raises OSError
    # Several scans need EOI. The padding before it affects the pixels only if the last scan is incomplete.
    first, second = (decode_with_trailer(byte * _PADDING_BYTES + _EOI) for byte in (b"\x00", b"\x95"))
    if first.tobytes() != second.tobytes():
        raise ImageDecodeError("the last JPEG scan is truncated")
    return first


def _split_jpeg(content: bytes) -> tuple[bytes, dict[str, bytes], int]:
    """Return the first image without metadata or EOI, its EXIF and XMP, and its scan count."""
    parts, metadata = list[bytes](), dict[str, bytes]()
    start = offset = scan_count = 0
    while (match := _JPEG_MARKER.search(content, offset)) and match[0] != _EOI:
        offset = match.end() + int.from_bytes(content[match.end() : match.end() + 2])
        scan_count += match[0] == _SOS
        if match[0] in _METADATA_MARKERS:
            parts.append(content[start : match.start()])
            start, payload = offset, content[match.end() + 2 : offset]
            if match[0] == _APP1:
                metadata.setdefault("exif" if payload.startswith(b"Exif") else "xmp", payload)
    if match:
        parts.append(content[start : match.start()].rstrip(b"\xff"))  # fill bytes
    elif content.endswith(bytes(_PADDING_BYTES)):  # an interrupted copy can leave a zero-filled tail
        parts.append(content[start:].rstrip(b"\0"))
    else:
        parts.append(content[start:].removesuffix(b"\xff"))  # the first byte of EOI
    return b"".join(parts), metadata, scan_count


def _decode_heif(stream: BinaryIO) -> Image.Image:
    """Decode a HEIF `stream`. libheif applies the container's rotation, which the EXIF orientation duplicates."""
    heif = open_heif(stream)
    _check_size(heif.size)
    pixels = memoryview(heif.data)

    def read_strip(top: int, bottom: int) -> Image.Image:
        rows = bytes(pixels[top * heif.stride : bottom * heif.stride])
        return Image.frombytes(heif.mode, (heif.size[0], bottom - top), rows, "raw", heif.mode, heif.stride)

    return _downscale(heif.size, read_strip)


def _decode_upright(source: Image.Image) -> Image.Image:
    _check_size(source.size)
    source.load()
    image = _downscale(source.size, lambda top, bottom: source.crop((0, top, source.width, bottom)))
    with suppress(Exception):  # no orientation, or malformed EXIF: the pixels are valid regardless
        value = source.getexif()[ExifTags.Base.Orientation]
        orientation = int(value[0] if isinstance(value, bytes | tuple) else value)
        image = image.transpose(_TRANSPOSE_BY_ORIENTATION[orientation])
    return image


def _downscale(size: tuple[int, int], read_strip: Callable[[int, int], Image.Image]) -> Image.Image:
    """Return RGB on white, within `_MAX_SIDE`. Converting strip by strip avoids a second full-size copy."""
    width, height = size
    factor = max(1, max(size) // (2 * _MAX_SIDE))
    row_count = factor * max(1, _STRIP_PIXELS // (width * factor))
    image = Image.new("RGB", (-(-width // factor), -(-height // factor)), "white")
    for top in range(0, height, row_count):
        strip = read_strip(top, min(top + row_count, height))
        if strip.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
            strip = strip.convert("I").point(lambda level: level * _GREY_16_TO_8).convert("L")
            strip.info.pop("transparency", None)
        strip = strip.convert("RGBA").reduce(factor)
        image.paste(strip, (0, top // factor), mask=strip)
    image.thumbnail((_MAX_SIDE, _MAX_SIDE))
    return image
