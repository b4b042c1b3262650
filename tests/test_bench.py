from risk_allocation.scripts.bench.tables import Table, rewrite


def test_a_run_replaces_its_tables_and_keeps_the_other_targets():
    def table(title, *rows):
        made = Table([title, "figure"])
        for row in rows:
            made.add(*row)
        return made

    def page(*tables):
        return "".join(f"Some text.\n\n{each.markdown()}\n\n" for each in tables)

    roads, city = table("roads", "a1"), table("city", "c3", "d")
    old = page(table("target", "x1", "y1"), table("city", "b2"), roads)
    new = rewrite(old, [city], table("target", "z2", "x2"))
    assert new == page(table("target", "x2", "y1", "z2"), city, roads)
