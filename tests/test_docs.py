import re

from risk_allocation.scripts.headless import ROOT


def test_the_tutorials_notebook_example_runs(capsys):
    [example] = re.findall(
        "```python\n(.*?)```", (ROOT / "docs/tutorial.md").read_text("utf-8"), re.S
    )
    exec(example, {})
    assert capsys.readouterr().out == "[4 1] [18  6]\n"


def test_links_between_pages_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    links = [
        page.parent / target
        for page in pages
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    ]
    assert len(links) > 10
    assert [link for link in links if not link.exists()] == []
