"""Where late calls lost their time, and why."""

from __future__ import annotations

import numpy as np

from ....core.log.measures import STAGES, TOTAL, measure_label
from ....core.messages import listing, tr
from ....core.review.causes import Cause
from ....core.review.review import Review
from ...steps.performance.records import ServiceRecords
from ..markup import Content
from ..parts import TableColumn, bullets, count, note, section, table
from ..wording import clock, on_time_label, percent
from .trends import share_bar
from .wording import FEWEST_SHOWN, few_calls_note, signed_clock

_WORTH_SAYING = 0.05


def stage_means(review: Review) -> dict[str, tuple[float, float]]:
    """Return each measure's mean at the calls on time and at the late ones.

    They are of the calls that have every measure, so that the stages add up.
    """
    total = review.first[TOTAL]
    complete = np.isfinite([each.mean for each in review.first.values()]).all(axis=0)
    prompt, late = (complete & (total.chance == value) for value in (1, 0))
    if min(prompt.sum(), late.sum()) < FEWEST_SHOWN:
        return {}

    def mean(values: np.ndarray, calls: np.ndarray) -> float:
        return float(np.average(values[calls], weights=total.weights[calls]))

    return {name: (mean(t.mean, prompt), mean(t.mean, late)) for name, t in review.first.items()}


def cause_counts(review: Review) -> dict[str, int]:
    """Return the late calls by cause, the commonest first.

    A drive from an unknown place stands apart, since it may be a long one and not a slow one.
    """
    lateness = review.lateness
    counts = {each.label: int(lateness.counts[each]) for each in Cause}
    unknown = int(np.sum(lateness.start_unknown & (lateness.cause == Cause.SLOW_DRIVE)))
    if (review.watch.log.runs.station >= 0).any():
        counts[Cause.SLOW_DRIVE.label] -= unknown
        counts[tr("A long drive by a unit with no known station")] = unknown
    return dict(sorted(((k, n) for k, n in counts.items() if n), key=lambda pair: -pair[1]))


def lateness_sentences(review: Review) -> list[str]:
    counts, means = review.lateness.counts, stage_means(review)
    if counts.sum() < FEWEST_SHOWN:
        return [
            tr("Too few calls were late to tell why.") if counts.any() else tr("None was late.")
        ]
    sentences, lost = [], {name: late - prompt for name, (prompt, late) in means.items()}
    if set(STAGES) <= set(lost):
        worst = max(STAGES, key=lost.__getitem__)
        sentences.append(
            tr(
                "{stage} loses the most time: {part} of the {whole} that a late call takes longer "
                "than one on time.",
                stage=measure_label(worst),
                part=clock(min(lost[worst], lost[TOTAL])),  # another stage may be quicker
                whole=clock(lost[TOTAL]),
            )
        )
    shares = {label: calls / counts.sum() for label, calls in cause_counts(review).items()}
    main = [f"{label} ({percent(s, 0)})" for label, s in shares.items() if s >= _WORTH_SAYING]
    text = tr(
        "Causes of the {count:,} late calls: {causes}.", count=counts.sum(), causes=listing(main)
    )
    return [*sentences, text]


def lateness_section(records: ServiceRecords, review: Review) -> Content:
    counts, means = review.lateness.counts, stage_means(review)
    if counts.sum() < FEWEST_SHOWN:
        return None
    causes, (prompt, late) = cause_counts(review), np.reshape([*means.values()], (-1, 2)).T
    shares = [calls / counts.sum() for calls in causes.values()]
    stages = table(
        TableColumn(tr("Mean (min:s)"), [*map(measure_label, means)], "text"),
        TableColumn(tr("Calls on time"), [*map(clock, prompt)]),
        TableColumn(tr("Late calls"), [*map(clock, late)]),
        TableColumn(tr("Difference"), [*map(signed_clock, late - prompt)], "key"),
    )
    return section(
        tr("Why calls were late"),
        note(
            tr(
                "A call is late if no vehicle came {within}. Its cause is the part that took "
                "longest beyond what a call on time takes. Distances are straight lines.",
                within=on_time_label(review.watch.targets),
            ),
            few_calls_note(counts.sum()),
        ),
        table(
            TableColumn(tr("Main cause"), list(causes), "text"),
            TableColumn(tr("Late calls"), [*map(count, causes.values())]),
            TableColumn(tr("Share"), [percent(each, 0) for each in shares], "key"),
            TableColumn("", [*map(share_bar, shares)], "text"),
        ),
        bullets(cause_limits(records, review)),
        stages if len(means) > 1 else None,
    )


def cause_limits(records: ServiceRecords, review: Review) -> list[str]:
    lateness, log, limits = review.lateness, records.log, []
    slow, far = Cause.SLOW_DRIVE.label, Cause.DISTANCE.label
    if lacking := [measure_label(each) for each in STAGES[:2] if each not in review.first]:
        text = tr(
            "“{cause}” also holds the delays that are not on record: {stages}.",
            cause=slow,
            stages=listing(lacking),
        )
        limits.append(text)
    if records.recorded.drawn:
        limits.append(tr("At a call without a time of day, no vehicle can be seen to be busy."))
    elif not (log.runs.busy > 0).any():
        limits.append(
            tr(
                "The records do not say when a vehicle was free again, so each call is taken to "
                "keep it for {minutes:,.0f} minutes.",
                minutes=log.calls.busy.mean(),
            )
        )
    if elsewhere := int(lateness.from_elsewhere.sum()):
        limits.append(
            tr(
                "At {count:,} of the calls under “{cause}”, a nearer station did not come first, "
                "though the records show it at no other call.",
                count=elsewhere,
                cause=far,
            )
        )
    if (lateness.start_unknown & (lateness.cause == Cause.SLOW_DRIVE)).any():
        limits.append(
            tr(
                "Where it is not known from where a vehicle set out, a long way cannot be told "
                "from a slow drive. The layer of calls has both under “{cause}”.",
                cause=slow,
            )
        )
    return limits
