from risk_allocation.scripts.bench.tables import Table, rewrite


def test_a_run_replaces_its_tables_and_keeps_the_others():
    def table(title, *rows):
        made = Table([title, "figure"])
        for row in rows:
            made.add(*row)
        return made

    def page(*tables):
        return "".join(f"Some text.\n\n{each.markdown()}\n\n" for each in tables)

    roads, city = table("roads", "a1"), table("city", "c3", "d")
    assert rewrite(page(table("city", "b2"), roads), [city]) == page(city, roads)
