"""The decoder of photographs. images/rotated.heic is synthetic: 400 x 300, orientation 6, with a GPS position."""

import io
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

from checker.errors import InputError
from checker.report import images
from checker.report.images import ImageDecodeError, ImageTooLargeError, decode_image
from checker.web.images import validate_image

IMAGES = Path(__file__).parent / "images"
JPEG_OPTIONS = [{}, {"progressive": True}, {"restart_marker_rows": 1}, {"optimize": True}]


def encode_image(image_format="JPEG", **options):
    stream = io.BytesIO()
    Image.effect_noise((320, 240), 60).convert("RGB").save(stream, image_format, **options)
    return stream.getvalue()


def decode_bytes(content):
    return Image.open(io.BytesIO(decode_image(io.BytesIO(content)).jpeg))


@pytest.mark.parametrize("name", ["mistyped-exif.jpg", "no-end-marker.jpg", "rotated.heic"])
def test_valid_photograph_is_accepted_upright_and_without_metadata(name):
    content = (IMAGES / name).read_bytes()
    validate_image(name.upper(), content)
    image = decode_bytes(content)
    assert image.width * 4 == image.height * 3
    assert [marker for marker, _ in image.applist] == ["APP0"]


def test_heic_is_rotated_once():
    image = decode_bytes((IMAGES / "rotated.heic").read_bytes()).convert("L")
    assert image.getpixel((250, 50)) < 10 and image.getpixel((50, 350)) > 245


@pytest.mark.parametrize("options", JPEG_OPTIONS)
def test_complete_jpeg_decodes_whatever_follows_its_pixel_data(options):
    content = encode_image(comment="private", **options)
    expected = decode_bytes(content)
    assert "comment" not in expected.info
    for variant in (content[:-1], content[:-2], content + b"motion photo \xff\xda" + content[:900]):
        assert decode_bytes(variant).tobytes() == expected.tobytes()


@pytest.mark.parametrize("options", JPEG_OPTIONS)
@pytest.mark.parametrize("trailer", [b"", b"\xff\xd9", bytes(50_000)], ids=["cut", "end marker", "zero fill"])
@pytest.mark.parametrize("fraction", [0.5, 0.95])
def test_truncated_jpeg_is_refused(options, trailer, fraction):
    content = encode_image(**options)
    with pytest.raises(InputError):
        validate_image("a.jpg", content[: int(len(content) * fraction)] + trailer)


@pytest.mark.parametrize("image_format", ["PNG", "WEBP", "TIFF", "BMP", "GIF", "HEIC"])
def test_other_formats_decode_unless_truncated(image_format):
    content = (IMAGES / "rotated.heic").read_bytes() if image_format == "HEIC" else encode_image(image_format)
    decode_bytes(content)
    with pytest.raises(ImageDecodeError):
        decode_bytes(content[:-100])


@pytest.mark.parametrize("image_format", ["JPEG", "PNG", "WEBP", "TIFF"])
def test_orientation_is_applied_once(image_format):
    exif = Image.Exif()
    exif[0x0112] = 8
    assert decode_bytes(encode_image(image_format, exif=exif)).size == (240, 320)


def test_unparsable_exif_is_ignored():
    assert decode_bytes(encode_image(exif=b"Exif\0\0not a TIFF header")).size == (320, 240)


def test_pixel_limit_applies_before_decoding(monkeypatch):
    monkeypatch.setattr(images, "_MAX_DECODED_PIXELS", 1000)
    for content in (encode_image("PNG"), encode_image(progressive=True), (IMAGES / "rotated.heic").read_bytes()):
        with pytest.raises(ImageTooLargeError):
            decode_bytes(content)


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_200_megapixel_jpeg_decodes_in_bounded_memory(tmp_path):
    Image.new("L", (16320, 12240), 128).save(tmp_path / "large.jpg")
    script = (
        "import sys; from checker.report.images import decode_image;"
        "print(decode_image(open(sys.argv[1], 'rb')).size, open('/proc/self/status').read())"
    )
    output = subprocess.check_output([sys.executable, "-c", script, tmp_path / "large.jpg"], text=True)
    assert output.startswith("(900, 675)")
    assert int(output.partition("VmHWM:")[2].split()[0]) < 190_000  # kB; the full-size pixels take 195,000
