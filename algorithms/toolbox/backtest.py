"""Would the method have worked in earlier years?"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...core import backtest
from ...core.estimation.pattern import Located
from ...core.messages import tr
from ..base import Algorithm
from ..platform import parameters
from ..platform.parameters import OUTPUT, TABLE, Parameter
from ..platform.run import Run
from ..read.log.incidents import check_dated, incident_options, incidents_parameter, read_incidents
from ..read.log.period import END, START
from ..read.log.roles import find_parameter
from ..read.region.area import CATCHMENTS, catchments_parameter, read_districts
from ..read.sources.opening import read_table
from ..report import write_report
from ..report.backtest import backtest_page, verdict
from ..steps.estimation import SMOOTHED_PER_ADDRESS, address_cap_parameter
from ..steps.fleet import VEHICLES
from ..write.added_fields import Column
from ..write.outputs import Outputs

PERIOD_MONTHS, BEST_METHOD = "PERIOD_MONTHS", "BEST_METHOD"


class BacktestAlgorithm(Algorithm):
    ID = "backtest"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Test the method on past years")

    def shortHelpString(self) -> str:
        return tr(
            "Shows how well each way of estimating risk would have foreseen your own incidents.\n"
            "It splits them into periods, estimates from each, and scores against the next. Each "
            "estimate is scaled to the next period's total, so that trends do not mask the "
            "comparison. An incomplete last period is left out.\n"
            "Lower scores are better, and the log says when the differences are within noise."
        )

    def parameters(self) -> list[Parameter]:
        return [
            incidents_parameter(),
            find_parameter(),
            *incident_options(dated=True),
            catchments_parameter(),
            parameters.number(
                PERIOD_MONTHS,
                tr("Months per period"),
                tr("Use as many months as you would base a plan on."),
                12,
                whole=True,
            ),
            parameters.number(
                VEHICLES,
                tr("Vehicles"),
                tr("With a fleet, it also gives the highest load that each plan would have met."),
                whole=True,
            ),
            *parameters.advanced(address_cap_parameter()),
            parameters.sink(OUTPUT, tr("Scores"), tr("A row for each method."), TABLE),
            parameters.report(tr("A page to print or send: the verdict and the scores.")),
            parameters.title(),
        ]

    def figures(self) -> list[QgsProcessingOutputString]:
        return [QgsProcessingOutputString(BEST_METHOD, tr("Method with the smallest error"))]

    def execute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        catchments = read_table(run, CATCHMENTS, run.stage(0, 0.01))
        districts = read_districts(catchments, None, run.stage(0.01, 0.04))
        incidents = read_incidents(run, districts.region, districts.partition, run.stage(0.04, 0.1))
        check_dated(run, incidents)
        months = run.number(PERIOD_MONTHS)
        result = backtest(
            Located(incidents.xy, incidents.face),
            np.asarray(incidents.days),
            districts.partition,
            months,
            weights=incidents.weights,
            fleet=run.number(VEHICLES),
            start=run.day(START),
            end=run.day(END),
            smoothed_per_address=run.number(SMOOTHED_PER_ADDRESS),
            progress=run.stage(0.1, 0.92),
        )
        run.warn(*result.warnings)
        run.info(" ".join(verdict(result)))

        def column(name: str, alias: str, kind: type = float) -> Column:
            return Column(name, alias, np.array([getattr(s, name) for s in result.scores], kind))

        columns = [
            column("method", tr("Method"), object),
            column("rmse", tr("Typical error per catchment (RMSE)")),
            column("deviance", tr("Poisson deviance")),
            column("max_load", tr("Highest load met")),
        ]
        outputs.layer(OUTPUT, columns)
        write_report(run, outputs, lambda _: backtest_page(run, incidents, result, months))
        return {BEST_METHOD: result.best.method}
