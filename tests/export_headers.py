"""The column names of real exports, and of kinds of export, each with its roles."""

from dataclasses import dataclass, field

from risk_allocation.tests.made_up_export import SERVICE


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
    "leaving the scene, and three ways to be done": """
        - ID = row
        call Master_Incident_Number
        - Response_Date = entered
        class Problem
        priority Priority_Number
        - Response_Area = district
        called Time_PhonePickUp
        - Time_FirstCallTakingKeystroke = entered
        - Time_CallEnteredQueue = entered
        unit Radio_Name
        dispatched Time_Assigned
        en_route Time_Enroute
        - Time_Staged = arrived
        arrived Time_ArrivedAtScene
        - Time_Contact = at_patient
        - Time_Depart_Scene = left
        - Time_Arrive_Destination = at_hospital
        cleared Time_Available
        - Time_Call_Cleared = closed
        - Time_CallClosed = closed
    """,
    "an ambulance's long names": """
        call Incident Number
        called PSAP Call Date/Time
        - Dispatch Notified Date/Time = entered
        dispatched Unit Notified by Dispatch Date/Time
        en_route Unit En Route Date/Time
        arrived Unit Arrived on Scene Date/Time
        - Arrived at Patient Date/Time = at_patient
        - Unit Left Scene Date/Time = left
        - Patient Arrived at Destination Date/Time = at_hospital
        cleared Unit Back in Service Date/Time
        - Unit Back at Home Location Date/Time = closed
        unit EMS Unit Call Sign
        class Complaint Reported by Dispatch
    """,
    "moments as bare digits": """
        - FDID = one
        - INC_DATE = called|%m%d%Y
        call INC_NO
        station DEPT_STA
        class INC_TYPE
        called ALARM = called|%m%d%Y%H%M
        arrived ARRIVAL = arrived|%m%d%Y%H%M
        - INC_CONT = left|%m%d%Y%H%M
        cleared LU_CLEAR = cleared|%m%d%Y%H%M
        - ALARMS = one
        - SUP_APP = one
    """,
    "Toronto": """
        call Incident_Number
        - Initial_CAD_Event_Type = code
        class Final_Incident_Type
        - Event_Alarm_Level = one
        - Incident_Station_Area = district
        called TFS_Alarm_Time
        arrived TFS_Arrival_Time
        - Ext_agent_app_or_defer_time = at_patient
        - Fire_Under_Control_Time = left
        cleared Last_TFS_Unit_Clear_Time
        - Number_of_responding_apparatus = priority
    """,
    "London, a row per call": """
        call IncidentNumber
        called DateOfCall = called|%d-%b-%y
        - CalYear = called|%Y
        called_time TimeOfCall = called|%H:%M:%S
        - HourOfCall = called|%H
        class IncidentGroup
        - StopCodeDescription = code
        - PropertyCategory = code
        - IncidentStationGround = station
        arrived FirstPumpArriving_AttendanceTime = called-arrived
        station FirstPumpArriving_DeployedFromStation
        - SecondPumpArriving_AttendanceTime = called-at_patient
        - SecondPumpArriving_DeployedFromStation = district
        - NumStationsWithPumpsAttending = one
        - NumPumpsAttending = one
        - PumpMinutesRounded = called-cleared|60
        - NumCalls = one
    """,
    "durations side by side": """
        call Run Number
        called Alarm Date = called|%m/%d/%Y
        called_time Alarm Time = called|%H:%M:%S
        unit Apparatus Name
        type Apparatus Type
        station Apparatus Station
        dispatched Alarm Handling Time (sec) = called-dispatched
        en_route Unit Turnout Time = dispatched-en_route
        - Unit Travel Time = en_route-arrived
        arrived Total Response Time = called-arrived
        cleared Total Time On Task = dispatched-cleared|60
    """,
    "categories for priorities": """
        call Job No
        called Call Connect
        class Chief Complaint
        priority Category = priority
        unit Callsign
        dispatched Time Allocated
        en_route Time Mobile
        arrived Time At Scene
        - Time Left Scene = left
        - Time At Hospital = at_hospital
        - Handover Time = at_hospital
        cleared Time Clear
    """,
    "abbreviations": """
        call inci_no
        called alm_date = called|%m/%d/%Y
        called_time alm_time = called|%H:%M:%S
        unit unit_id
        dispatched notif_time = dispatched|%H:%M:%S
        en_route roll_time = en_route|%H:%M:%S
        - arv_date = arrived|%m/%d/%Y
        arrived arv_time = arrived|%H:%M:%S
        - clr_date = cleared|%m/%d/%Y
        cleared clr_time = cleared|%H:%M:%S
        class inci_type
    """,
    "French abbreviations": """
        call num_inter
        called gdh_debut
        class lib_sinistre
        unit code_engin
        type famille_engin
        station centre
        dispatched gdh_alerte
        en_route gdh_depart
        arrived gdh_sll
        - gdh_depart_lieux = left
        - gdh_arrivee_ch = at_hospital
        cleared gdh_dispo
        - gdh_rentree = closed
    """,
    "from one moment to the next": """
        call event
        called received_at
        unit resource
        dispatched call_to_dispatch_s = called-dispatched
        en_route dispatch_to_enroute_s = dispatched-en_route
        arrived enroute_to_arrival_s = en_route-arrived
        cleared arrival_to_clear_s = arrived-cleared
    """,
    "statuses by number": """
        call Einsatz-Nr.
        called Datum = called|%d.%m.%Y
        called_time Uhrzeit = called|%H:%M
        class Einsatzart
        unit EM
        dispatched Zeit Alarm = dispatched|%H:%M:%S
        en_route Status 3 = en_route|%H:%M:%S
        arrived Status 4 = arrived|%H:%M:%S
        - Status 7 = left|%H:%M:%S
        cleared Status 1 = cleared|%H:%M:%S
        - Status 2 = closed|%H:%M:%S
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
