"""Decodes Vietnamese text in the TCVN3 (.VnTime) and VNI font encodings, which reuse Latin-1 code points."""

import re
import unicodedata
from collections.abc import Callable

from checker.tower.units import is_unit

_TCVN3 = str.maketrans(
    "µ¶·¸¹¨»¼½¾Æ©ÇÈÉÊË®ÌÎÏÐÑªÒÓÔÕÖ×ØÜÝÞßáâãä«åæçèé¬êëìíîïñòóô\xadõö÷øùúûüýþ¡¢£¤¥¦§",
    "àảãáạăằẳẵắặâầẩẫấậđèẻẽéẹêềểễếệìỉĩíịòỏõóọôồổỗốộơờởỡớợùủũúụưừửữứựỳỷỹýỵĂÂÊÔƠƯĐ",
)
_ACUTE, _GRAVE, _HOOK, _TILDE, _DOT = _TONES = "\u0301\u0300\u0309\u0303\u0323"
_VNI_LETTERS = str.maketrans("ôöñæóòîÔÖÑÆÓÒÎ", "ơưđỉĩịỵƠƯĐỈĨỊỴ")
_VNI_MARKS = {  # each follows its vowel
    **dict(zip("ùøûõï", _TONES, strict=True)),
    **{sign: f"\u0302{tone}" for sign, tone in zip("âáàåãä", ("", *_TONES), strict=True)},
    **{sign: f"\u0306{tone}" for sign, tone in zip("êéèúüë", ("", *_TONES), strict=True)},
}
_VNI_MARKED = re.compile(f"(?<=[aeouyơư])[{''.join(_VNI_MARKS)}]", re.IGNORECASE)
_SYLLABLE = re.compile(  # with the spellings of the Highlands, as in Đắk Lắk and Krông
    "(?:ngh?|[cgknpt]h|gi|qu|[tkpbdđ]r|[pbgk]l|[bcdđghjklmnprstvx])?"
    "(?:[aăâeêioôơuưy]|a[iouy]|â[uy]|eo|êu|i[aêu]|[iy]êu|yê|o[aăeio]|oa[iy]|oeo|[ôơ]i|u[aâêiôơy]|uây|uôi|uy[aêu]"
    "|ư[aiơu]|ươ[iu])(?:n[gh]?|m|h|(?P<stop>ch?|[kpt]))?"
)
_WORD = re.compile(r"[0-9A-Za-z\xa1-\xff]+")
_SYMBOLS = frozenset(
    ("Ø", "ø", "×", "µ", "µm", "°", "°C", "±", "·", "§", "©", "®", "¼", "½", "¾", "«", "»", "m²", "m³")
)


def decode_legacy_text(raw: str, font: str = "") -> str:
    """Convert `raw` to Unicode if it is valid Vietnamese only in a legacy encoding, or `font` is a legacy font."""
    if raw.isascii() or max(raw) > "\xff":
        return raw
    words = [word for word in _WORD.findall(raw) if _is_candidate(word)]
    for decode, family in ((_from_tcvn3, ".vn"), (_from_vni, "vni")):
        is_suspect = font.lower().startswith(family) or not all(map(_is_syllable, words))
        if is_suspect and len(raw) > 1 and all(_is_syllable(decode(word)) for word in words):
            return _decode_words(raw, decode)
    return raw


def _decode_words(raw: str, decode: Callable[[str], str]) -> str:
    return _WORD.sub(lambda word: decode(word[0]) if _is_candidate(word[0]) else word[0], raw)


def _is_candidate(word: str) -> bool:
    is_symbol = word in _SYMBOLS or ("·" in word[1:-1] and is_unit(word))
    return not word.isascii() and not is_symbol and not re.search("[0-9]", word)


def _from_tcvn3(word: str) -> str:
    decoded = word.translate(_TCVN3)
    plain = re.sub("[^A-Za-z]", "", word)
    return decoded.upper() if len(plain) > 1 and plain.isupper() else decoded  # TCVN3 has no capitals with tones


def _from_vni(word: str) -> str:
    marked = _VNI_MARKED.sub(lambda sign: _VNI_MARKS[sign[0].lower()], word.translate(_VNI_LETTERS))
    return unicodedata.normalize("NFC", marked)


def _is_syllable(word: str) -> bool:
    decomposed = unicodedata.normalize("NFD", word.lower())
    tones = [mark for mark in decomposed if mark in _TONES]
    match = _SYLLABLE.fullmatch(unicodedata.normalize("NFC", re.sub(f"[{_TONES}]", "", decomposed)))
    if not match or len(tones) > 1 or not (word.islower() or word.isupper() or word.istitle()):
        return False
    return not match["stop"] or tones in ([_ACUTE], [_DOT])
