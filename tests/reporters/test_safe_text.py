"""What could drive a terminal is escaped."""

from hypothesis import given
from hypothesis import strategies as st

from clausewise.reporters.formats import json as json_format
from clausewise.reporters.safe_text import visible


@given(st.text(st.characters() | st.sampled_from("\t\x1b\x85\u202e\u2028\u2066\udc80\uffff"), max_size=3))
def test_text_that_is_harmless_as_it_is(text):
    assert visible(text) + "\\x00" == visible(text + "\0")


def test_json_escapes_every_character_that_could_drive_a_terminal():
    unsafe = [*range(0x7F, 0xA0), *range(0x202A, 0x202F), *range(0x2066, 0x206A), *range(0xD800, 0xE000)]
    written = {code: json_format._escaped(json_format._line(chr(code))) for code in range(0x20, 0x10000)}
    assert [code for code, data in written.items() if data == b'"\\u%04x"' % code] == unsafe
