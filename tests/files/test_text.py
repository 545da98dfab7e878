import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.errors import ExgenError
from exgen.files.text import decode, read_text

WESTERN = "id,name\n1,José Müller\n2,Zoë Muñoz\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *[(WESTERN, name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")],
        *[(WESTERN, name) for name in ("cp1252", "mac_roman", "cp850")],
        ("id,name\n1,王小明\n", "utf-16-le"),
        ("text: 5 × 10³ µs ± 2 °C, “£5”\n", "cp1252"),
        ("id,name\n1,Jiří Dvořák\n2,Černý\n", "cp1250"),
        ("id,name\n1,Łukasz Wałęsa\n", "cp1250"),
        ("id,name\n1,Иван Иванов\n2,Мария Петрова\n3,Сергей Смирнов\n", "cp1251"),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_reads_any_encoding_and_line_end(text, encoding, line_end):
    assert decode(text.replace("\n", line_end).encode(encoding), "f") == text


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ayşe Yılmaz", "cp1254"),
        ("Иван", "cp1251"),
        ("Γιώργος Παπαδόπουλος", "cp1253"),
        ("محمد علي", "cp1256"),
        ("דוד כהן", "cp1255"),
        ("山田 太郎", "cp932"),
        ("王小明", "gbk"),
        ("김민준", "cp949"),
    ],
)
def test_a_short_name_is_read_rightly_or_asked_about(name, encoding):
    text = f"id,name\n1,{name}\n"
    try:
        assert decode(text.encode(encoding), "f") == text
    except ExgenError as error:
        assert (error.line, "--encoding" in error.fix) == (2, True)
    assert decode(text.encode(encoding), "f", encoding) == text


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("a\nYılmaz Ayşe".encode("cp1254"), None, r"line 2: .*'Yılmaz Ayşe' \(cp1254\)"),
        ("é\nè\n".encode() + "José".encode("cp1252"), None, "line 3: This line is in another encoding"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "not a text file"),
        (b"a\n\xff", "utf-8", "line 2: This is not valid utf-8"),
        (b"a", "klingon", "no text encoding called 'klingon'"),
    ],
)
def test_refuses_with_the_cause(data, encoding, message):
    with pytest.raises(ExgenError, match=message):
        decode(data, "f", encoding)


@pytest.mark.parametrize(
    ("name", "message"), [("absent", "no such file"), (".", "is a folder"), ("big", "limit of 2 kB")]
)
def test_refuses_a_file_that_cannot_be_read(tmp_path, name, message):
    (tmp_path / "big").write_bytes(b"a" * 2001)
    with pytest.raises(ExgenError, match=message):
        read_text(tmp_path / name, 2000)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.binary(max_size=60))
def test_any_bytes_give_text_or_a_message(data):
    try:
        assert "\r" not in decode(data, "f")
    except ExgenError as error:
        assert error.fix
