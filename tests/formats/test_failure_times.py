import pytest

from fdita_qt.formats.failure_times import LineError, read_failure_times
from fdita_qt.model.errors import FileError


def read(text, unit="h"):
    data = read_failure_times(text, unit)
    return data.failed.tolist(), data.running.tolist()


@pytest.mark.parametrize(
    "text",
    [
        "120.5\n340\n1500+",
        "\ufeff120,5\r\n340\r\n\r\n1 500 +\r\n",
        "120,5\n340\n>1\xa0500",
        "120.5, 340, 1500+",
        "120,5; 340; 1500+",
        "120,5, 340, 1500+",
        "120.5 340 1500+",
        "120.5 F 340 F 1500 S",
        "120.5\n340\n1500 S",
        "120.5\n340\n1500s",
        "120.5 h\n340 h\n62.5 days+",
        "120.5 h failed\n340 h failed\n1500 h still running",
        "120.5\t\n340\t\n1500\trunning",
        "120.5 1\n340 1\n1500 0",
        "120.5,1\n340,1\n1500,0",
        "F\t120.5\nF\t340\nS\t1500",
        "time,censored\n120.5,0\n340,0\n1500,1",
        "time censored\n120.5 0\n340 0\n1500 1",
        "Time;Failed?\n120,5;yes\n340;yes\n1500;no",
        "Time;Status (0 = failed, 1 = running)\n120,5;0\n340;0\n1500;1",
        "time\tis_running\n120.5\tFALSE\n340\tFALSE\n1500\tTRUE",
        'id,time,status\nP-1,"120,5",F\nP-2,340,F\nP-3,"1500",S',
        "Pump life times\n\nUnit;Hours;State;Site\n7;120,5;F;A\n9;340;F;B\n12;1500;S;A",
        "1 120.5\n2 340\n3 1500+",
        "№\tНаработка, ч\tСостояние\n1\t120,5\tотказ\n2\t340\tОтказ\n3\t1500\tработает",
        "120,5 отказ\n340 отказал\n1 500 не отказал",
        "Наработка, тыс. ч\n0,1205\n0,34\n1,5+",
        "Time (min)\n7230\n20400\n90000+",
        "# pumps\n1.205e2\n3.4E+02\n1.5e3+",
        "120.5\n340\n1,500+",
        "１２０.５\n340\n1500+",
        "| time | status |\n|:--|--:|\n| 120,5 | F |\n| 340 | F |\n| 1500 | S |",
        "id,time,status,note\na,120.5,F,worn; bent\nb,340,F,\nc,1500,S,",
    ],
)
def test_the_same_three_units_as_people_paste_them(text):
    assert read(text) == ([120.5, 340], [1500])


def test_a_comma_before_0_or_1_is_a_status_and_a_note_says_so():
    assert read("120,1\n340,0") == ([120], [340])
    assert read_failure_times("120,1\n340,0", "h").notes == ("1 means a failure.",)
    assert read("120,1\n340,2") == ([120.1, 340.2], [])
    assert read("Время, ч\n120,1\n340,0") == ([120.1, 340], [])


def test_s_is_seconds_only_if_every_time_has_a_unit():
    assert read("30 s\n2 min", "s") == ([30, 120], [])
    assert read("30 s\n2", "s") == ([2], [30])


def test_a_count_repeats_a_line():
    assert read("time\tstatus\tcount\n5\tF\t2\n9\tS\t3") == ([5, 5], [9, 9, 9])


def test_what_was_passed_over_is_told():
    notes = read_failure_times("Plant 7\ntime;site\n5;a\n6;b", "h").notes
    assert notes == ("Lines taken as headings: 1.", "Columns not used: site.")


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("10\n\nabc\n30", 3, "not a number"),
        ("time\nn/a\n30", 2, "not a number"),
        ("id,time,status\na,#REF!,F\nb,30,F", 2, "not a number"),
        ("10\n-5", 2, "negative"),
        ("10\n0", 2, "time 0"),
        ("10\n1,234", 2, "could mean"),
        ("10\tF\n20\tmaybe\n30\tS", 2, "not a status"),
        ("10\tlost\n20\tsold", 1, "not a status"),
        ("10\tF\n20\t\n30\tS", 2, "status is missing"),
        ("10\tF\n\tS", 2, "time is missing"),
        ("10\tF\n20+\tF", 2, "contradict"),
        ("10\t25\n20\t35", 1, "Several columns"),
        ("120 340\n560 780", 1, "one time or several"),
        ("10\n20 parsecs\n30", 2, "not a status"),
        ("time;count\n10;1.5", 2, "number of units"),
        ("time;count\n10;999999999", 2, "limit"),
        ("10\n2024-05-01", 2, "Unknown unit"),
    ],
)
def test_an_error_names_its_line(text, line, words):
    with pytest.raises(LineError, match=words) as caught:
        read(text)
    assert caught.value.line == line


@pytest.mark.parametrize("text", ["", " \n", "time", "time;status\n"])
def test_a_text_with_no_time(text):
    with pytest.raises(FileError, match="no time"):
        read(text)
