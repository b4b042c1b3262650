"""What saved models and scripts rely on, and what every dialog offers."""

import pytest
from qgis.core import QgsApplication

from risk_allocation.scripts import reference

# A released parameter never changes. "?" is optional, and "=" gives the default.
INCIDENTS = (
    "INCIDENTS FILTER? WEIGHT_FIELD? DATE_FIELD? START? END? DATE_ORDER=0 YEARS? ID_FIELD? "
    "X_FIELD? Y_FIELD? TABLE_CRS? TIME_ZONE?"
)
FIND = "FIND_COLUMNS=False"
ESTIMATOR = f"{INCIDENTS} METHOD=0 SELECTOR=0 BANDWIDTH? PILOT_BANDWIDTH? SMOOTHED_PER_ADDRESS=10"
ESTIMATES = "USED_BANDWIDTH USED_PILOT_BANDWIDTH INCIDENTS_USED INCIDENTS_SKIPPED TOTAL_RISK"
FLEET = (
    "VEHICLES NAME_FIELD? CURRENT_FIELD? MIN_FIELD? MAX_FIELD? MAX_MOVES? OBJECTIVE=0 "
    "BUSY_MINUTES? MOVES?"
)
PEOPLE = (
    "STAFF? CREW_SIZE=6 VOLUNTEERS_FIELD? VOLUNTEER_TURNOUT=1 STAFFING_FACTOR=1 ROLES? ROLE_TABLE?"
)
REPLAY = (
    INCIDENTS
    + " STATIONS AREA? NAME_FIELD? CURRENT_FIELD? TARGET=8 ZONES? TARGET_FIELD? RESPONSE_FIELD? "
    "RESPONSE_UNIT=0 FROM_FIELD? BUSY_MINUTES=30 BUSY_FIELD? UNITS_FIELD? AWAY? DELAY=1.5 "
    "TURNOUT=1.5 TURNOUT_FIELD? SPEED=40 SCATTER=0.3 ROADS? SPEED_FIELD? DEFAULT_SPEED=50 "
    "DEFAULT_DIRECTION=2 TOLERANCE=0 OFFROAD_SPEED=20 "
    "DIRECTION_FIELD? VALUE_FORWARD? VALUE_BACKWARD? VALUE_BOTH? CELL_SIZE? TITLE? "
    f"OUTPUT ZONE_OUTPUT? TIME_MAP? CHANGE_MAP? REPORT? {FIND} FLEET? VEHICLE_TYPE? STANDARD=0 "
    "STANDARDS? FIGURES? OPTION_ZONES?"
)
TIMES = (
    "MEAN_MINUTES P90_MINUTES ON_TIME SECOND_MINUTES MEAN_MINUTES_TODAY P90_MINUTES_TODAY "
    "ON_TIME_TODAY SECOND_MINUTES_TODAY USED_AWAY HOLDOUT_ERROR CHANGE_LOW CHANGE_HIGH EXTRA_LATE "
    "WORST_LOSS"
)
RELEASED = {
    "dispatchlog": (
        f"{INCIDENTS} STATIONS NAME_FIELD? UNIT_TABLE? TIME_FIELD? CLASS_FIELD? PRIORITY_FIELD? "
        "UNIT_FIELD? TYPE_FIELD? FROM_FIELD? DISPATCHED_FIELD? EN_ROUTE_FIELD? RESPONSE_FIELD? "
        "RESPONSE_UNIT=0 BUSY_FIELD? OUTPUT FLEET_OUTPUT?",
        "INCIDENTS_USED RUNS_USED",
    ),
    "performance": (
        f"{INCIDENTS} STATIONS AREA? NAME_FIELD? ZONES? TARGET=8 TARGET_FIELD? FLEET? STANDARD=0 "
        "STANDARDS? GROUP_FIELD? COMPARE_FROM? RESPONSE_UNIT=0 OUTPUT CALL_OUTPUT? FIGURES? "
        "REPORT?",
        "INCIDENTS_USED MEAN_MINUTES P90_MINUTES ON_TIME",
    ),
    "response": (f"{REPLAY} VEHICLES_FIELD? CHANGES? OPEN_AT?", TIMES),
    "layout": (
        f"{REPLAY} VEHICLES? STATION_COUNT? MIN_FIELD? MAX_FIELD? MAX_MOVES? NEW_SITES=0 "
        "OBJECTIVE=0 SECOND_WEIGHT=0.3 MAX_ZONE_MINUTES? TIME_LIMIT=30 MOVES? CURVE? "
        "SITE_OUTPUT?",
        f"{TIMES} KEEP_TODAY",
    ),
    "plan": (
        f"{ESTIMATOR} STATIONS AREA? {FLEET} {PEOPLE} OUTPUT VEHICLE_ORDER? CREW_ORDER? REPORT? "
        "RESPONSE_FIELD? FROM_FIELD? RESPONSE_UNIT=0 TARGET=8 STATION_OUTPUT? TITLE? " + FIND,
        f"MAX_LOAD MAX_CREW_LOAD SURPLUS {ESTIMATES}",
    ),
    "shifts": (
        f"{ESTIMATOR} STATIONS AREA? NAME_FIELD? VEHICLES_FIELD=vehicles STAFF CREW_SIZE=6 "
        "SHIFTS=08:00;20:00 WEEKLY_HOURS=48 ABSENCE=0.2 RESPONSE_UNIT=0 BUSY_MINUTES=30 OUTPUT "
        "FLEET_OUTPUT? REPORT? TITLE?",
        "MAX_CREW_LOAD SURPLUS",
    ),
    "catchments": ("STATIONS AREA TABLE_CRS? OUTPUT", ""),
    "roadcatchments": (
        "STATIONS AREA ROADS DIRECTION_FIELD? VALUE_FORWARD? VALUE_BACKWARD? VALUE_BOTH? "
        "DEFAULT_DIRECTION=2 SPEED_FIELD? DEFAULT_SPEED=50 TOLERANCE=0 OFFROAD_SPEED=20 "
        "TURNOUT_FIELD? CELL_SIZE? TABLE_CRS? OUTPUT TRAVEL_TIME?",
        "",
    ),
    "intensity": (f"{ESTIMATOR} {FIND} AREA CELL_SIZE? OUTPUT", ESTIMATES),
    "risk": (f"{ESTIMATOR} {FIND} CATCHMENTS OUTPUT", ESTIMATES),
    "vehicles": (f"INPUT RISK_FIELD=risk {FLEET} OUTPUT ORDER?", "MAX_LOAD"),
    "crews": (
        f"INPUT RISK_FIELD=risk VEHICLES_FIELD=vehicles NAME_FIELD? {PEOPLE} OUTPUT ORDER?",
        "MAX_LOAD SURPLUS",
    ),
    "specialists": (
        f"{ESTIMATOR} STATIONS AREA VEHICLES ELIGIBLE_FIELD? KEEP_FIELD? OBJECTIVE=0 RADIUS? "
        f"{FIND} NAME_FIELD? TIME_LIMIT=20 OUTPUT STATION_OUTPUT?",
        f"MEAN_DISTANCE COVERED GAP {ESTIMATES}",
    ),
    "backtest": (
        f"{INCIDENTS} {FIND} CATCHMENTS PERIOD_MONTHS=12 VEHICLES? OUTPUT REPORT? TITLE?",
        "BEST_METHOD",
    ),
    "sample": ("COUNT=1500 STATION_COUNT=29 SEED=0 INCIDENTS STATIONS AREA ROADS? EXPORT?", ""),
}


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"risk_allocation:{name}")


def signature(parameter):
    default = parameter.defaultValue()
    if isinstance(default, (int, float, str)):
        return f"{parameter.name()}={default}".replace(" ", "")
    return parameter.name() + "?" * bool(parameter.flags() & parameter.Flag.FlagOptional)


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_and_defaults_stay(name):
    parameters, figures = (set(each.split()) for each in RELEASED[name])
    made = algorithm(name)
    found = set(map(signature, made.parameterDefinitions()))
    assert parameters <= found
    added = [each for each in made.parameterDefinitions() if signature(each) not in parameters]
    assert all(each.flags() & each.Flag.FlagOptional for each in added)
    assert figures <= {each.name() for each in made.outputDefinitions()}


@pytest.mark.parametrize("name", RELEASED)
def test_each_dialog_has_an_icon_and_help_and_opens_simple(name):
    made = algorithm(name)
    parameters = made.parameterDefinitions()
    assert not made.icon().pixmap(16).isNull()
    assert all(
        text.endswith(".") for text in [made.shortHelpString(), *(p.help() for p in parameters)]
    )
    assert sum(not (p.isDestination() or p.flags() & p.Flag.FlagAdvanced) for p in parameters) <= 9


def test_the_reference_page_is_current():
    assert reference.PATH.read_text("utf-8") == reference.current_reference(), "run make reference"
