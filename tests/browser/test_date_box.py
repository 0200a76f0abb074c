import random
from pathlib import Path

from playwright.sync_api import expect

from builder.commands.date import _in_words
from calc.dates import DateError, dates_on, days_covered, read_date
from calc.julian import julian_date

TYPED = """
建安十一年正月朔|永興元年六月十八日|熹平三年正月乙亥|174-02-21|104 BCE-06-20|-103-06-20|建兴元年|
更始元年二月朔|地皇四年三月朔|23-03-11|100-02-29|101-02-29|174-13-01|JDN 1720860|熹平五年闰月晦|
１７４－２－２１|熹平三年正月卅日|熹平三年正月甲子|熹平三年正月二日乙亥|熹平九年|熹平三年閏月|景初元年|甘露五年|
貞觀元年|0 BCE|300-01-01|21 Feb 174|223|280-12-31|263-12-25|
熹平三年正月乙亥朔二日|constructor|<b>x</b>
"""
WRITTEN = Path(__file__).parents[1] / "calc/written_dates.txt"

# Many answers in one visit, without a round trip for each.
ASK = """async (texts) => {
  const form = document.querySelector(".date-box"), answers = [];
  for (const text of texts) {
    form.date.value = text;
    form.requestSubmit();
    await null;
    answers.push([...form.querySelectorAll(".matches > *")].map((each) => each.textContent));
  }
  return answers;
}"""


def texts_to_try():
    rng = random.Random(0)
    lines = WRITTEN.read_text(encoding="utf-8").splitlines()
    written = [line.split(" | ")[0] for line in lines if " | " in line and line[0] != "#"]
    texts = TYPED.replace("\n", "").split("|") + written
    for day in rng.sample(days_covered(), 100):
        date = dates_on(day)[0]
        month = date._replace(day=None)
        texts += [julian_date(day).iso, date.chinese, date.english, f"{month.chinese}望"]
        texts += [_in_words(read_date(month.chinese)[0])[1]]
    # Halves of two dates, joined, reach the conflicts and refusals that no list foresees.
    for _ in range(600):
        one, other = rng.sample(written, 2)
        texts.append(one[: rng.randint(3, len(one) + 6)] + other[rng.randrange(len(other)) :])
    return [text.strip() for text in texts]


def test_the_box_answers_as_the_command_does(visit):
    texts = texts_to_try()
    page = visit("almanac/index.html")
    page.click(".try")
    expect(page.locator(".match a")).to_have_attribute("href", "206.html")
    for text, answers in zip(texts, page.evaluate(ASK, texts), strict=True):
        try:
            matches = read_date(text)
        except DateError as refusal:
            assert answers == [str(refusal)], text
            continue
        assert len(answers) == len(matches), text
        for match, answer in zip(matches, answers, strict=True):
            names, western, state = _in_words(match)[:3]
            notes = " ".join([f"{state}.", *match.notes[len(match.conflicts) :]])
            expected = names.replace("  ", " ") + western + " ".join(match.conflicts) + notes
            assert answer.removesuffix("See the year, and how it is worked") == expected, text


def test_the_box_takes_a_list_and_a_bad_line_costs_only_itself(visit):
    page = visit("almanac/index.html")
    page.fill("#_date", "熹平三年正月朔\n\n<img src=x>\n熹平三年（175年）\n")
    page.press("#_date", "Enter")
    expect(page.locator(".matches > p")).to_have_text(
        "2 of 3 dates converted. In 1, a part does not fit."
    )
    items = page.locator(".date-list > li")
    assert items.evaluate_all("(all) => all.map((item) => item.value)") == [1, 3, 4]
    expect(items.nth(0)).to_contain_text("20 February 174 CE")
    expect(items.nth(1).locator(".asked")).to_have_text("<img src=x>")
    expect(items.nth(2).locator(".conflict")).to_contain_text("175 CE does not fit")
