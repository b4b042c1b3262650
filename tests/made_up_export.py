"""A made-up service, and its records under the column names of real exports."""

import csv
from dataclasses import dataclass, field

import numpy as np

COUNT = 300
MOMENT = "%Y-%m-%d %H:%M:%S"


class Service:
    """Three stations with an engine each. The nearest goes, and no two calls overlap."""

    def __init__(self, seed=0):
        random = np.random.default_rng(seed)
        sites = np.array([(5.02, 52.02), (5.10, 52.06), (5.18, 52.02)])
        self.stations = {
            "name": [f"Station {n}" for n in "123"],
            "lon": sites[:, 0],
            "lat": sites[:, 1],
        }
        self.xy = random.uniform((5, 52), (5.2, 52.08), (COUNT, 2)).round(5)
        km = np.linalg.norm((self.xy[:, None] - sites) * (68.5, 111.2), axis=2)
        self.home = km.argmin(axis=1)
        gaps = random.integers(2 * 3600, 6 * 3600, COUNT)
        self.called = np.datetime64("2023-01-02T00:00:00") + np.cumsum(gaps).astype("m8[s]")
        stages = {
            "called": np.zeros(COUNT),
            "entered": random.integers(10, 25, COUNT),
            "dispatched": random.integers(10, 50, COUNT),
            "en_route": random.integers(40, 110, COUNT),
            "arrived": 60 + 78 * km.min(axis=1) + random.integers(40, size=COUNT),
            "at_patient": random.integers(100, 300, COUNT),
            "left": random.integers(400, 900, COUNT),
            "at_hospital": random.integers(300, 700, COUNT),
            "cleared": random.integers(300, 900, COUNT),
            "closed": random.integers(200, 600, COUNT),
        }
        self._seconds = dict(zip(stages, np.cumsum(list(stages.values()), axis=0).astype(int)))
        self.labels = {
            "call": [str(230_001 + n) for n in range(COUNT)],
            "row": list(range(1, COUNT + 1)),
            "unit": [f"E{n + 1}" for n in self.home],
            "squad": [f"R0{n + 1}" for n in self.home],
            "type": random.choice(["TS", "HW"], 3)[self.home].tolist(),
            "station": [f"Station {n + 1}" for n in self.home],
            "district": [f"ST0{n + 1}" for n in self.home],
            "class": random.choice(["Fire", "Medical", "Alarm"], COUNT).tolist(),
            "priority": random.integers(1, 4, COUNT).tolist(),
            "code": random.choice(["AL", "D", "NF", "2"], COUNT).tolist(),
            "one": random.choice([1, 1, 1, 2], COUNT).tolist(),
            "far": random.normal(5.1, 0.02, COUNT).round(5).tolist(),
        }

    def seconds(self, stage):
        return self._seconds[stage]

    def written(self, stage, form=MOMENT, shift=0):
        moments = self.called + (self._seconds[stage] + shift).astype("m8[s]")
        return [each.strftime(form) for each in moments.tolist()]

    def values(self, recipe):
        """Take a label, a stage, "stage|form", or "start-end|divisor" for a length of time."""
        what, _, form = recipe.partition("|")
        if what in self.labels:
            return self.labels[what]
        if what == "days later":
            return self.written("called", shift=30 * 86_400 - self._seconds["arrived"])
        start, _, end = what.partition("-")
        if end:
            return ((self._seconds[end] - self._seconds[start]) / int(form or 1)).round(2).tolist()
        return self.written(what, form or MOMENT)

    def columns(self, *names):
        return {name: self.values(name) for name in names}

    def places(self, columns):
        """Return the coordinates for rows that repeat the calls, one by one or as a whole."""
        first = list(next(iter(columns.values())))
        times = len(first) // COUNT
        xy = np.repeat(self.xy, times, 0) if first[0] == first[1] else np.tile(self.xy, (times, 1))
        return {"lon": xy[:, 0], "lat": xy[:, 1]}


SERVICE = Service()


def clock(seconds):
    return [f"{each // 3600}:{each // 60 % 60:02}:{each % 60:02}" for each in seconds]


def digits(seconds):
    return [each.replace(":", "").zfill(6) for each in clock(seconds)]


def save(path, columns):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*columns.values())])
    return path


@dataclass
class Header:
    """Each column is "name = recipe", after its role or a dash."""

    text: str
    roles: dict = field(default_factory=dict)
    recipes: dict = field(default_factory=dict)

    def __post_init__(self):
        for line in self.text.strip().splitlines():
            roles, rest = line.split(maxsplit=1)
            name, _, recipe = (each.strip() for each in rest.partition("="))
            self.recipes[name] = recipe or roles.split("+")[0]
            self.roles |= {role: name for role in roles.split("+") if role != "-"}

    def made_up(self, service=SERVICE):
        return {name: service.values(recipe) for name, recipe in self.recipes.items()}


_HEADERS = {
    "Cincinnati": """
        call event_number
        called create_time_incident
        dispatched dispatch_time_primary_unit
        arrived arrival_time_primary_unit
        cleared closed_time_incident
        class cfd_incident_type
        - beat = district
    """,
    "Louisville": """
        call FD EVENT NUMBER
        called DATE = called|%m/%d/%Y
        - HOUR OF = called|%H00
        called_time CREATE = called|%H:%M:%S
        dispatched DISPATCH = dispatched|%H:%M:%S
        en_route ENROUTE = en_route|%H:%M:%S
        arrived ARRIVE = arrived|%H:%M:%S
        cleared CLEAR = cleared|%H:%M:%S
        class EVENT TYPE
        priority PRIORITY
    """,
    "Virginia Beach": """
        call EMSCallNumber
        priority CallPriority
        unit RescueSquad.Number = squad
        called CallDateandTime
        - EntryDateandTime = entered
        dispatched DispatchDateandTime
        en_route EnrouteDateandTime
        arrived OnSceneDateandTime
        cleared CloseDateandTime
    """,
    "New York": """
        call CAD_INCIDENT_ID
        called INCIDENT_DATETIME = called|%m/%d/%Y %I:%M:%S %p
        - INITIAL_CALL_TYPE = code
        - INITIAL_SEVERITY_LEVEL_CODE = one
        class FINAL_CALL_TYPE
        priority FINAL_SEVERITY_LEVEL_CODE
        dispatched FIRST_ASSIGNMENT_DATETIME
        - DISPATCH_RESPONSE_SECONDS_QY = called-dispatched
        en_route FIRST_ACTIVATION_DATETIME
        arrived FIRST_ON_SCENE_DATETIME
        - INCIDENT_RESPONSE_SECONDS_QY = called-arrived
        - FIRST_TO_HOSP_DATETIME = left
        - FIRST_HOSP_ARRIVAL_DATETIME = at_hospital
        cleared INCIDENT_CLOSE_DATETIME
        - INCIDENT_DISPATCH_AREA = district
    """,
    "Wake County": """
        - OBJECTID = row
        call incident_number
        class incident_type
        - CreationDate = days later
        - EditDate = days later
        arrived arrive_date_time
        called dispatch_date_time
        cleared cleared_date_time
    """,
    "Edmonton": """
        call event_number
        called dispatch_datetime
        cleared event_close_datetime
        - event_duration_mins = called-cleared|60
        class event_type_group
        - response_code = code
    """,
    "Dublin": """
        call ID
        called Date = called|%d/%m/%Y
        station Station Name
        called_time TOC = called|%H:%M:%S
        dispatched ORD = dispatched|%H:%M:%S
        en_route MOB = en_route|%H:%M:%S
        arrived IA = arrived|%H:%M:%S
        - LS = left|%H:%M:%S
        - AH = at_hospital|%H:%M:%S
        cleared MAV = cleared|%H:%M:%S
        - CD = closed|%H:%M:%S
    """,
    "London": """
        call IncidentNumber
        - ResourceMobilisationId = row
        unit Resource_Code
        dispatched+called DateAndTimeMobilised
        en_route DateAndTimeMobile
        arrived DateAndTimeArrived
        - TravelTimeSeconds = en_route-arrived
        - DateAndTimeLeft = left
        cleared DateAndTimeReturned
        - DeployedFromLocation = code
        station DeployedFromStation_Name
        - PumpOrder = one
    """,
    "Amsterdam": """
        call dim_incident_id
        called dim_incident_start_datumtijd
        priority dim_prioriteit_prio
        dispatched inzet_gealarmeerd_datumtijd
        en_route inzet_uitgerukt_datumtijd
        arrived inzet_terplaatse_datumtijd
        cleared inzet_eind_inzet_datumtijd
        - inzet_rijtijd = en_route-arrived
        type voertuig_groep
    """,
    "a German service": """
        called AnnahmeD = called|%d.%m.%Y
        called_time Annahme = called|%H:%M:%S
        dispatched Alarm = dispatched|%H:%M:%S
        en_route S3 = en_route|%H:%M:%S
        arrived S4 = arrived|%H:%M:%S
        - S7 = left|%H:%M:%S
        - S8 = at_hospital|%H:%M:%S
        cleared S1 = cleared|%H:%M:%S
        - S2 = closed|%H:%M:%S
    """,
    "Paris": """
        - emergency vehicle selection = row
        call intervention
        unit emergency vehicle
        type emergency vehicle type
        station rescue center
        dispatched+called selection time
        - longitude before departure = far
        en_route delta selection-departure = dispatched-en_route
        arrived delta departure-presentation = en_route-arrived
    """,
    "Madrid": """
        called Hora Solicitud
        arrived Hora Intervención
        - Distrito = district
    """,
    "German compounds": """
        call Einsatznummer
        called Notrufeingang = called|%d.%m.%Y %H:%M:%S
        class Einsatzstichwort
        unit Funkrufname
        type Fahrzeugtyp
        station Heimatwache
        dispatched Alarmierungszeit = dispatched|%d.%m.%Y %H:%M:%S
        en_route Ausrückezeit = en_route|%d.%m.%Y %H:%M:%S
        arrived Eintreffzeit = arrived|%d.%m.%Y %H:%M:%S
        cleared Einsatzende = cleared|%d.%m.%Y %H:%M:%S
    """,
    "Dutch durations": """
        call Incidentnummer
        called Datum melding = called|%d-%m-%Y
        called_time Tijdstip = called|%H%M%S
        class Meldingsclassificatie
        priority Prio
        unit Roepnummer
        station Kazerne
        dispatched Verwerkingstijd = called-dispatched
        en_route Uitruktijd = dispatched-en_route
        arrived Opkomsttijd = called-arrived
        - Rijtijd = en_route-arrived
        cleared Inzetduur = dispatched-cleared|60
    """,
    "French": """
        call N° intervention
        called Date d'appel = called|%d/%m/%Y
        called_time Heure d'appel = called|%Hh%M
        class Nature de l'intervention
        - NOMBRE_UNITES = one
        unit Engin
        station CIS
        dispatched Heure d'alerte = dispatched|%H:%M:%S
        en_route Heure de départ = en_route|%H:%M:%S
        arrived Arrivée sur les lieux = arrived|%H:%M:%S
        - Arrivée hôpital = at_hospital|%H:%M:%S
        cleared Fin d'intervention = cleared|%H:%M:%S
    """,
    "Spanish": """
        call Nº de expediente
        called Fecha y hora de aviso
        class Tipo de servicio
        priority Prioridad
        unit Vehículo
        station Parque
        en_route Hora de salida
        arrived Hora de llegada
        cleared Hora de regreso
    """,
    "capitals run together": """
        call INCIDENTNO
        called RECEIVEDDATETIME
        class CALLTYPE
        unit UNITID
        dispatched DISPATCHTIME
        en_route ENROUTETIME
        arrived ONSCENETIME
        cleared INSERVICETIME
    """,
    "names that say nothing": """
        called t0
        cleared t3
        en_route t4
        dispatched t1
        arrived t2
    """,
}
HEADERS = {name: Header(text) for name, text in _HEADERS.items()}
