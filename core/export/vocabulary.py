"""The words in the names of columns, in English, Dutch, French, German and Spanish, a line each.

Words are in lower case, without accents, and a phrase has no spaces. One of five letters or more
also matches as the start of a longer word.
"""

from __future__ import annotations

from .roles import Role

STAGE_WORDS = {
    Role.CALLED: """
        received recvd rcvd recd called create creation reported pickup answered request toc psap
        melding gemeld aanname ontvang oproep binnenkomst
        appel reception recu decroche demande
        annahme notruf meldung eingang anruf gemeldet
        llamada aviso solicitud recepcion recibid creacion
    """,
    Role.DISPATCHED: """
        dispatch disp dsp assign mobilis mobiliz notif alerted paged toned allocat selection ord
        gealarmeerd alarmering opdracht
        engagement alerte declench affectation envoi
        alarmier alarmzeit disponier
        despach asignacion asignad activacion moviliz
    """,
    Role.EN_ROUTE: """
        enroute enrt enr responding mobile mob activation depart roll rolling left leave turnout
        uitgerukt uitruk uitruktijd vertrek uit
        depart parti sortie
        ausrueck ausruck ausrueckzeit ausruckzeit ausrueckezeit ausruckezeit ausgerueckt ausgeruckt
        abfahrt s3 status3 fms3
        salida enruta encamino
    """,
    Role.ARRIVED: """
        arriv arr arv onscene atscene scene onsc ons onlocation onsite inattendance ia
        timeonscene timeatscene
        terplaatse aankomst aangekomen tp
        lieux surplace sll presentation
        eintreff eingetroffen ankunft vorort aneinsatzstelle ameinsatzort s4 status4 fms4
        llegada arribo lugar escena horaintervencion
    """,
    Role.CLEARED: """
        clear clr avail avl inservice released free mav
        beschikbaar vrij ingerukt inruk ir
        disponib dispo liberation
        frei einsatzbereit s1 status1 fms1
        libre liberad
    """,
}

LOOSE_STAGE_WORDS = {
    Role.CALLED: """
        start open opened entry entered begin occur
        aanvang
        debut
        beginn eroeffn eroffn
        inicio apertura
    """,
    Role.DISPATCHED: "alarm alm alert sent",
    Role.CLEARED: """
        close closure end ended finish complete return inquarters
        eind einde afgesloten terug
        fin cloture retour rentree
        ende abschluss rueckkehr ruckkehr eingerueckt eingeruckt s2 status2 fms2
        cierre regreso finaliza
    """,
}
"""These give way to a column with a word from `STAGE_WORDS`."""

SPAN_WORDS = {
    (Role.CALLED, Role.DISPATCHED): """
        handling processing dispatchresponse
        verwerking
        traitement
        disposition bearbeitung gespraech gesprach
        gestion tramitacion
    """,
    (Role.DISPATCHED, Role.EN_ROUTE): """
        turnout chute reaction
        uitruktijd
        delaidedepart delaidepart
        ausrueckzeit ausruckzeit ausrueckezeit ausruckezeit ausrueckdauer ausruckdauer
        reaccion preparacion
    """,
    (Role.EN_ROUTE, Role.ARRIVED): """
        travel drive driving
        rijtijd aanrij reistijd
        trajet route transit
        fahrzeit fahrtzeit anfahrt fahrdauer
        viaje trayecto desplazamiento recorrido
    """,
    (Role.CALLED, Role.ARRIVED): """
        response resp attendance
        opkomst respons
        reponse delaiintervention delaidintervention
        hilfsfrist reaktionszeit
        respuesta
    """,
    (Role.DISPATCHED, Role.CLEARED): """
        busy committed ontask eventduration incidentduration callduration
        inzetduur inzettijd bezet
        occupation dureeintervention dureedintervention
        einsatzdauer bindung
        ocupad ocupacion
    """,
    (Role.ARRIVED, Role.CLEARED): """
        timeonscene timeatscene minutesonscene secondsonscene sceneduration
        duurterplaatse
        dureesurplace
        verweil
        permanencia
    """,
}
"""Lengths of time, by the moments between which they lie."""

UNIT_WORDS = {
    1 / 60_000: "ms msec millis",
    1 / 60: "s sec secs seconds secondes seconden sek sekunden seg segundos",
    1.0: "min mins minute minuten minutos",
    60.0: "hrs hours uren heures std stunden horas",
    1440.0: "days dagen jours tage dias",
}
"""By the minutes in one."""

WORDS = {
    "date": "date dt dttm day datum dag jour tag fecha dia timestamp ts dtg gdh",
    "time": "time tm dttm timestamp ts tijd tijdstip heure horaire zeit uhrzeit hora",
    "duration": "duration dur duur duree dauer duracion",
    "length": "elapsed delta interval delay delai temps tiempo",
    "hour": "hour hr uur stunde",
    "event": """
        call incident inc inci event cad case job alarm run
        melding inzet gms
        intervention inter appel evenement
        einsatz
        incidente incidencia intervencion aviso servicio suceso expediente
    """,
    "number": "id no nr nbr num number nummer numero key ref reference identifi code cd codigo",
    "row": "objectid oid fid gid ogcfid rowid row globalid index sequence seq order volgnummer",
    "count": "count cnt total qty numberof units pumps vehicles aantal nb nombrede anzahl cantidad "
    "unites unidades eenheden fahrzeuge vehicules vehiculos",
    "kind": "type typ kind group categor groep soort groupe famille kategorie art gruppe tipo "
    "clase grupo",
    "class": """
        class nature problem complaint situation
        classificatie meldingsclass
        motif raison sinistre
        stichwort meldebild
        naturaleza motivo tipologia
    """,
    "description": "desc descr omschrijving libelle beschreibung",
    "priority": """
        priorit prio pri severity urgency acuity triage
        urgentie spoed
        urgence gravite
        dringlich sondersignal sonderrecht
        prioridad gravedad urgencia
    """,
    "unit": """
        unit apparatus vehicle veh appliance resource callsign squad truck engine ambulance radio
        voertuig eenheid roepn wagen
        vehicule engin unite moyen indicatif
        fahrzeug einsatzmittel rettungsmittel funkruf rufname einheit opta em
        vehiculo unidad recurso indicativo dotacion ambulancia
    """,
    "station": """
        station stn sta firehouse base quarters rescuecenter rescuecentre
        kazerne kaz post standplaats
        caserne cis centre
        wache standort
        parque estacion cuartel
    """,
    "origin": "firstfrom deployedfrom fromstation homestation respondingstation heimatwache",
    "place": """
        area district ground zone beat box battalion territory address location nearest closest
        firstdue zip postcode postal
        gebied wijk adres verzorging
        secteur adresse arrondissement
        bezirk bereich gebiet
        distrito zona direccion
    """,
    "status": "status state event action activity etat statut zustand estado",
    "aside": """
        hosp hospital transport patient destination dest edit edited update modif loaded asof
        export birth dob control cancel second third valid target goal standard ls ah
        ziekenhuis gewijzigd tweede norm brandmeester
        hopital maitrise
        klinik krankenhaus geaendert geandert s7 s8 status7 status8 fms7 fms8
        traslado paciente actualiz
    """,
    "free": "avail avl inservice free mav beschikbaar disponib dispo frei einsatzbereit libre",
    "first": "first primary eerste premier erste primer",
    "last": "last laatste dernier letzte ultim",
    "earlier": "initial original orig previous oorspronkelijk ursprueng inicial",
    "final": "final definit endgueltig",
    "filler": "and of at on to the for de du la le van der des el del name naam nom local",
}
"""`aside` marks what is no part of a run: the trip to hospital, or the record's own history."""

COMPOUND_ENDINGS = "time tijd duur datum zeit dauer wache"
"""Short words that also count after an unknown one."""

VEHICLE_WORDS = """
    engine pump pumper ladder truck aerial medic ambulance tanker tender chief als bls
    ts tankautospuit hoogwerker
    vsav fpt epa
    hlf lf dlk rtw nef ktw
    autobomba ambulancia escala
"""

URGENT_WORDS = """
    high emergency emergent urgent critical immediate hot echo red
    hoog spoed
    haute
    hoch notfall
    alta urgente emergencia
"""
CALM_WORDS = """
    low non not no routine cold alpha omega green
    laag geen
    basse
    niedrig kein ohne
    baja
"""
