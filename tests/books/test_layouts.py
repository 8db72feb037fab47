"""The layouts of other Parts, books and editions."""

import pytest

from shiprules_loader.ruletext.document import read_document

from .documents import BODY, SEA_GOING, document, pdf, saved, texts

BOOK = "Rules for the Classification and Construction of Sea-Going Ships"
CYRILLIC_HA, CYRILLIC_ES, CYRILLIC_A = "\u0425", "\u0421", "\u0410"
TRIALS = "\n1 BOILING\n1.1 Water shall boil.\n2 COOLING\n2.1 Tea shall cool.\n"


def parts(folder, content):
    return [(str(part.address), part.title) for part in read_document(saved(folder, content))]


@pytest.mark.parametrize(
    "heading",
    [
        f"PART {CYRILLIC_HA}II\nGALLEYS",
        "PART \u216b\nGALLEYS",
        "P A R T XII\nGALLEYS",
        "Part XII\nGalleys",
        "PART XII: Galleys",
        "PART XII - GALLEYS",
        'PART XII "GALLEYS"',
    ],
)
def test_a_part_is_named_in_many_ways(tmp_path, heading):
    assert parts(tmp_path, document(part=heading)) == [("sgs 2025 XII", "Galleys")]


@pytest.mark.parametrize(
    ("title", "book"),
    [
        (SEA_GOING.replace("C", CYRILLIC_ES), "sgs"),
        (SEA_GOING.replace("-", "-\n"), "sgs"),
        (SEA_GOING.replace("-", "–"), "sgs"),
        (SEA_GOING.replace("RULES", "R U L E S"), "sgs"),
        (SEA_GOING.capitalize(), "sgs"),
        ("RULES FOR THE CLASSIFICATION & CONSTRUCTION OF YACHTS", "yachts"),
        ("RULES FOR THE CLASSIFICATION AND SURVEY OF PUNTS", "classification-survey-punts"),
    ],
)
def test_a_book_is_not_taken_for_another(tmp_path, title, book):
    assert parts(tmp_path, document(title=title)) == [(f"{book} 2025 XII", "Galleys")]


@pytest.mark.parametrize("imprint", ["2021\nSt. Petersburg", "St. Petersburg\n© The Register, 2021"])
def test_the_year_may_stand_elsewhere_on_the_title_page(tmp_path, imprint):
    content = document().replace("St. Petersburg\n2025", f"ND No. 2-020101-999-E\n{imprint}")
    assert parts(tmp_path, content) == [("sgs 2021 XII", "Galleys")]


@pytest.mark.parametrize("as_file", [pdf, lambda *pages: "\n".join(pages)], ids=["pdf", "no page breaks"])
@pytest.mark.parametrize(
    "page",
    [
        BOOK + "\nXII-{number}\n{text}",
        "{number} " + SEA_GOING + "\n{text}",
        SEA_GOING + "\nPART XII GALLEYS\n{number}\n{text}",
        "Part XII. Galleys {number}\n{text}",
        BOOK.replace(" of", "\nof") + " (Part XII)\n{number}\n{text}",
        "{text}\n" + BOOK + "\nPage {number} of 3",
        "{text}\nRussian Maritime Register of Shipping, 2025.\n{number}",
    ],
)
def test_headers_and_footers_are_dropped(tmp_path, page, as_file):
    body = ["1 GENERAL\n1.1 SCOPE\n1.1.1 Kettles shall be", "lashed.\n1.1.2 Pans shall", "hang."]
    pages = [page.format(number=number, text=text) for number, text in enumerate(body, 2)]
    found = texts(tmp_path, as_file(document(""), *pages))
    assert found == {"1.1.1": "Kettles shall be lashed.", "1.1.2": "Pans shall hang."}


@pytest.mark.parametrize(
    ("heading", "number"),
    [
        ("APPENDIX 2 (recommended)", "A2"),
        ("APPENDIX No. 2", "A2"),
        ("APPENDIX 2. Trials of kettles", "A2"),
        ("Appendix 2\nTrials of kettles", "A2"),
        ("A P P E N D I X 2", "A2"),
        (f"{CYRILLIC_A}PPENDIX 2", "A2"),
        ("APPENDIX B", "A2"),
        ("ANNEX II", "A2"),
        ("APPENDIX 1-2", "1.A2"),
    ],
)
def test_an_appendix_never_adds_paragraphs_to_the_body(tmp_path, heading, number):
    found = set(texts(tmp_path, document(BODY + heading + TRIALS)))
    assert found == {"1.1.1", "1.1.2", f"{number}.1.1", f"{number}.2.1"}


def test_a_part_of_a_form_is_no_part_of_the_book(tmp_path):
    content = document(BODY + "APPENDIX 1\nLOG OF TRIALS\nPART II" + TRIALS)
    assert parts(tmp_path, content) == [("sgs 2025 XII", "Galleys")]


def test_two_parts_with_their_title_pages_may_share_a_file(tmp_path):
    content = document() + document(part="PART XIII\nPANTRIES")
    assert parts(tmp_path, content) == [("sgs 2025 XII", "Galleys"), ("sgs 2025 XIII", "Pantries")]


@pytest.mark.parametrize(
    "ending",
    ["CONTENTS\n1 GENERAL 4\n2 POTS 5\n2.1 Lids 5", "REVISION HISTORY\n2.1.1 Para has been deleted."],
)
def test_contents_or_a_history_at_the_end_are_dropped(tmp_path, ending):
    assert texts(tmp_path, document(BODY + ending)) == texts(tmp_path, document())


def test_the_contents_of_a_form_are_kept(tmp_path):
    found = texts(tmp_path, document(BODY + "APPENDIX 1\nLOG\nCONTENTS\nThe cook signs each page."))
    assert found["A1"] == "The cook signs each page."


def test_a_table_with_numbered_rows_does_not_displace_the_paragraphs(tmp_path):
    rows = "1.1 Copper\n1.1.1 Small\n1.1.2 Large\n1.1.3 Huge\n1.2 Steel\n1.2.1 Small\n1.2.2 Large\n2.1 Flat"
    found = texts(tmp_path, document(BODY.replace("\n1.1.2 L", f"\nTable 1.1.1\n{rows}\n1.1.2 L")))
    assert [(number, text.split()[0]) for number, text in found.items()] == [
        ("1.1.1", "Kettles"),
        ("1.1.2", "Lashings"),
    ]


def test_a_number_may_touch_its_first_word(tmp_path):
    found = texts(tmp_path, document(BODY + "1.1.3LPG shall be shut off.\n1.1.4A lid shall fit."))
    assert (found["1.1.3"], found["1.1.4"]) == ("LPG shall be shut off.", "A lid shall fit.")


@pytest.mark.parametrize(
    "footnote", ['1 Hereinafter called "the Galley\nRules".', "1 Hereinafter the Rules."]
)
def test_a_footnote_on_a_short_name_is_dropped_whole_and_alone(tmp_path, footnote):
    body = f'1 GENERAL\n1.1 Kettles shall be\n{footnote}\nmarked "hot".'
    assert texts(tmp_path, document(body)) == {"1.1": 'Kettles shall be marked "hot".'}
