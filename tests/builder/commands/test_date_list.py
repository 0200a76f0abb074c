import io
import json

import pytest

LIST = "熹平三年正月朔\r\n\r\n  \r\n不是日期\r\n建興元年\r\n174-02-21"


@pytest.fixture
def convert(hanli, tmp_path):
    def run(content, *flags):
        (tmp_path / "dates.txt").write_bytes(content)
        return hanli("date", "--file", tmp_path / "dates.txt", *flags)

    return run


def days(output):
    results = json.loads(output)["results"]
    assert all(("matches" in result) != ("error" in result) for result in results)
    return [[match["julian"] for match in result.get("matches", [])] for result in results]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "gb18030", "big5", "cp932"]
)
def test_a_list_is_read_in_any_usual_encoding(convert, encoding):
    status, output, errors = convert(LIST.encode(encoding), "--json")
    assert days(output) == [["174-02-20"], [], ["223-02-18", "252-01-29"], ["174-02-21"]]
    assert [(each["line"], each["text"]) for each in json.loads(output)["results"]][:2] == [
        (1, "熹平三年正月朔"),
        (4, "不是日期"),
    ]
    assert status == 1
    assert "1 of 4 not converted, at line 4." in errors


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "big5"])
@pytest.mark.parametrize("bad", [b"\xff\xfe\x80\x81\xff", b"\0\0\0", b"9" * 5000])
def test_a_damaged_line_costs_only_itself(convert, encoding, bad):
    good = "熹平三年".encode(encoding)
    output = convert(b"\n".join([good, bad, good]), "--json")[1]
    assert days(output) == [["174-02-20"], [], ["174-02-20"]]


def test_standard_input_gives_what_a_single_date_does(hanli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("熹平三年（175年）\n".encode())))
    status, output, errors = hanli("date", "--file", "-", "--json")
    [result] = json.loads(output)["results"]
    assert (status, errors) == (0, "")
    assert result["matches"] == json.loads(hanli("date", result["text"], "--json")[1])["matches"]
    assert "175 CE does not fit" in result["matches"][0]["notes"][0]


def test_in_words_each_answer_stands_under_its_line(convert):
    output = convert("熹平三年正月朔\n\x1b[2J\n".encode())[1]
    assert output.startswith("line 1: 熹平三年正月朔\n  熹平三年正月一日乙亥  Xiping 3")
    assert "line 2: \ufffd[2J\n" in output
    assert "\x1b" not in output


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"174\n" * 250_001, "more than 1 MB"),
        (b"174\n" * 10_001, "more than 10,000 dates"),
        (b"PK\3\4\n174\n", "not a text file"),
        (bytes(range(256)) * 4, "not a text file"),
    ],
    ids=["bytes", "lines", "archive", "binary"],
)
def test_what_is_no_list_is_refused_whole(convert, content, words):
    status, output, errors = convert(content)
    assert (status, output) == (2, "")
    assert words in errors
    assert "dates.txt" in errors


def test_an_empty_list_has_no_results(convert):
    status, output, errors = convert(b"\n", "--json")
    assert (status, json.loads(output)) == (0, {"results": []})
    assert "is empty" in errors


@pytest.mark.parametrize(
    ("arguments", "words"),
    [([], "either"), (["174", "--file", "-"], "either"), (["--file", "."], "Cannot read .")],
)
def test_it_needs_one_date_or_one_file(hanli, arguments, words):
    status, _, errors = hanli("date", *arguments)
    assert status == 2
    assert words in errors
