"""The catalogues, their check, and what a language does and does not change."""

import ast
import zipfile
from string import Formatter

import pytest
from qgis.core import QgsApplication

from risk_allocation.algorithms.platform import resources
from risk_allocation.core.messages import use_translator
from risk_allocation.scripts import translations
from risk_allocation.scripts.package import write_zip
from risk_allocation.scripts.qgis_profile import Profile
from risk_allocation.scripts.translations import Catalogue
from risk_allocation.tests.layers import TEMPORARY, column, run

_FOUND = {path.stem.split("_")[-1] for path in translations.FOLDER.glob("*.ts")}
LANGUAGES = sorted({"de", "es", "fr", "nl"} | _FOUND)


@pytest.fixture(scope="module")
def sources():
    return translations.source_texts()


@pytest.fixture
def marked_german(sources, tmp_path):
    """Speak a German in which every text is the English one between guillemets."""
    catalogue = Catalogue(tmp_path / "risk_allocation_de.ts")
    catalogue.done = {text: f"«{text}»" for text in sources}
    catalogue.save(sources)
    resources.load_language("de_AT", tmp_path)
    use_translator(resources.tr, resources.language())
    yield
    resources.load_language("en")
    use_translator(resources.tr, resources.language())


def test_every_text_is_a_literal_with_named_placeholders():
    found = list(translations.tr_arguments())
    assert len(found) > 300
    for file, text in found:
        assert isinstance(text, ast.Constant), file
        assert all(
            name is None or name.isidentifier() for _, name, _, _ in Formatter().parse(text.value)
        )


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_catalogue_is_complete_and_current(language, sources):
    catalogue = Catalogue(translations.FOLDER / f"risk_allocation_{language}.ts")
    assert catalogue.faults(sources) == [], "see docs/languages.md"


def test_the_check_finds_each_kind_of_fault(tmp_path):
    catalogue = Catalogue(tmp_path / "risk_allocation_nl.ts")
    catalogue.done = {"Gone": "Weg", "{n:,} left": "{n} over", "{a}": "{a", "{a} {b}": "{b} {a}"}
    catalogue.save(dict.fromkeys(catalogue.done, "x.py"))
    faults = Catalogue(catalogue.path).faults(dict.fromkeys(["New", *list(catalogue.done)[1:]]))
    assert faults == [
        "missing: 'New'",
        "stale: 'Gone'",
        "placeholders differ: '{n:,} left' and '{n} over'",
        "placeholders differ: '{a}' and '{a'",
    ]


def test_a_translator_catches_up_by_numbered_lines(tmp_path):
    catalogue = Catalogue(tmp_path / "risk_allocation_nl.ts")
    catalogue.done = {"Kept": "Blijft", "Move the vehicles": "Verplaats de voertuigen"}
    texts = dict.fromkeys(["Kept", "Move all the vehicles", "One\n{two} & <3"], "x.py")
    catalogue.save(texts)
    catalogue = Catalogue(catalogue.path)
    assert list(catalogue.to_do()) == [
        "2 Move all the vehicles",
        "# was: Verplaats de voertuigen",
        r"3 One\n{two} & <3",
    ]
    assert len(catalogue.merge("2 Alles\n# was: x\n3 Eén {twee}\n9 Te ver")) == 2
    assert catalogue.merge(r"3 Eén\n{two} & <3") == []
    catalogue.save(texts)
    assert Catalogue(catalogue.path).faults(texts) == []


@pytest.mark.usefixtures("marked_german")
def test_a_language_reaches_dialogs_and_errors(town, refused):
    for each in QgsApplication.processingRegistry().providerById("risk_allocation").algorithms():
        made = each.create()
        labels = [text for p in made.parameterDefinitions() for text in (p.description(), p.help())]
        assert all(text.startswith("«") for text in (made.displayName(), made.group(), *labels))
    refused("«2 vehicles cannot cover", "plan", **{**town, "VEHICLES": 2})


@pytest.mark.usefixtures("marked_german")
def test_a_report_takes_the_languages_figures_but_outputs_do_not(sample, tmp_path):
    result = run(
        "plan",
        **sample,
        VEHICLES=39,
        STAFF=200,
        DATE_FIELD="date",
        START="2021-01-01",
        VOLUNTEER_TURNOUT=0.5,
        ROLE_TABLE=TEMPORARY,
        REPORT=tmp_path / "report.html",
    )
    report = (tmp_path / "report.html").read_text("utf-8")
    load = f"{result['MAX_CREW_LOAD']:.1f}".replace(".", ",")
    for part in ('lang="de"', "«Based on 1.500 incidents from 01.01.2021", f"can expect {load} «"):
        assert part in report
    assert "--START=2021-01-01" in report
    assert "--VOLUNTEER_TURNOUT=0.5" in report
    assert set(column(result["ROLE_TABLE"], "role")) == {"Staff"}


def test_qgis_process_speaks_the_language_set_with_nothing_compiled(sources, tmp_path):
    profile = Profile(tmp_path / "qgis")
    zipfile.ZipFile(write_zip(tmp_path)).extractall(profile.plugins)
    folder = profile.plugins / "risk_allocation" / "i18n"
    assert {f.name for f in folder.glob("*")} == {f.name for f in translations.FOLDER.glob("*.ts")}
    catalogue = Catalogue(folder / "risk_allocation_nl.ts")
    catalogue.done["Allocate vehicles"] = "Voertuigen verdelen"
    catalogue.save(sources)
    profile.enable()
    [settings] = profile.plugins.parents[1].glob("QGIS/*.ini")
    with settings.open("a") as file:
        file.write("\n[locale]\noverrideFlag=true\nuserLocale=nl\n")
    assert "Voertuigen verdelen" in profile.qgis_process("help", "risk_allocation:vehicles").stdout
