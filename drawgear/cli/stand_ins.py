"""ASCII for the letters and signs that a console lacks."""

import unicodedata

_SIGNS = {
    "≥": ">=",
    "≤": "<=",
    "≠": "!=",
    "≈": "~",
    "−": "-",
    "–": "-",
    "—": "-",
    "·": "*",
    "×": "x",
    "°": " deg",
    "±": "+/-",
    "∞": "inf",
    "«": '"',
    "»": '"',
    "’": "'",
    "ʼ": "'",
    "′": "'",
    "″": "''",
}
_CYRILLIC = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g g d e ye yo zh z i i yi y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_LETTERS = dict(zip(_CYRILLIC, _LATIN.split(), strict=True))
_OWN_LETTERS = {"uk": {"г": "h", "и": "y"}}


def stand_in(letter: str, language: str) -> str:
    """
    >>> [stand_in(letter, "en") for letter in "λΔϑ≥²№中"]
    ['lambda', 'Delta', 'theta', '>=', '2', 'No', '?']
    >>> ["".join(stand_in(letter, language) for letter in "Шифри") for language in ("uk", "ru")]
    ['Shyfry', 'Shifri']
    """
    if letter in _SIGNS:
        return _SIGNS[letter]
    plain = unicodedata.normalize("NFKC", letter)
    if plain.isascii():
        return plain
    words = unicodedata.name(plain[0], "?").split()
    if words[0] == "GREEK":
        spelt = words[-1].lower().replace("lamda", "lambda")
    else:
        letters = _LETTERS | _OWN_LETTERS.get(language, {})
        spelt = letters.get(letter.lower(), "?")
    return spelt.capitalize() if letter.isupper() else spelt
