<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="nl">
  <context>
    <name>RiskAllocation</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Planning</source>
      <translation>Planning</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Single steps</source>
      <translation>Losse stappen</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Try it out</source>
      <translation>Uitproberen</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>The computer ran out of memory. Use fewer incidents, or larger cells.</source>
      <translation>De computer heeft te weinig geheugen. Gebruik minder incidenten of grotere cellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report: {file}</source>
      <translation>Rapport: {file}</translation>
    </message>
    <message>
      <location filename="../algorithms/installation.py" />
      <source>Finish the installation</source>
      <translation>Installatie voltooien</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>This QGIS lacks the Python package {name}.</source>
      <translation>In deze QGIS ontbreekt het Python-pakket {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>The Python package {name} in this QGIS does not load ({cause}).</source>
      <translation>Het Python-pakket {name} in deze QGIS laadt niet ({cause}).</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
      <translation>Voer dit uit in de OSGeo4W Shell en herstart QGIS: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Some macOS installers have this fault, so try another release of QGIS. Or run this in Terminal, then restart QGIS: {command}</source>
      <translation>Sommige installatieprogramma's voor macOS hebben deze fout, dus probeer een andere versie van QGIS. Of voer dit uit in Terminal en herstart QGIS: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Install it, then restart QGIS. On Debian or Ubuntu, run: {command}</source>
      <translation>Installeer het en herstart QGIS. Voer op Debian of Ubuntu uit: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-bestanden (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Title of the report</source>
      <translation>Titel van het rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The place or study that the report is about. Left empty, the layers tell the place.</source>
      <translation>De plaats of studie waarover het rapport gaat. Indien leeg volgt de plaats uit de lagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The width of a raster cell on the ground. Left empty, a fitting one is chosen.</source>
      <translation>De breedte van een rastercel in het terrein. Indien leeg wordt een passende gekozen.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Celgrootte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>"{name}" takes a whole number.</source>
      <translation>"{name}" moet een geheel getal zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Write "{name}" as a date such as 2023-12-31.</source>
      <translation>Schrijf "{name}" als datum, zoals 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Cancelled. No output was kept.</source>
      <translation>Geannuleerd. Er is geen uitvoer bewaard.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>Risk Allocation</source>
      <translation>Risk Allocation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Recorded response time</source>
      <translation>Geregistreerde opkomsttijd</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>How long the first vehicle took, or when it arrived. With it, the times are learnt from your records and tested on them; without, they are assumed.</source>
      <translation>Hoe lang het eerste voertuig erover deed, of wanneer het aankwam. Hiermee worden de tijden uit uw registraties geleerd en daaraan getoetst; anders worden ze aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Station that arrived first</source>
      <translation>Kazerne eerst ter plaatse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Its name or number, or that of its vehicle: E07 finds station 7.</source>
      <translation>De naam of het nummer van de kazerne of haar voertuig: E07 vindt kazerne 7.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Unit of the times</source>
      <translation>Eenheid van de tijden</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>For a recorded response time that is a bare number.</source>
      <translation>Voor een geregistreerde opkomsttijd die alleen een getal is.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Detect</source>
      <translation>Herkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Seconds</source>
      <translation>Seconden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Recorded busy time</source>
      <translation>Geregistreerde inzetduur</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>The minutes for which the call kept a vehicle, or when that was free again.</source>
      <translation>De minuten dat de melding een voertuig bezet hield, of wanneer dat weer vrij was.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Minutes that an incident keeps a vehicle busy</source>
      <translation>Inzetduur per incident in minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>For calls with no recorded busy time.</source>
      <translation>Voor meldingen zonder geregistreerde inzetduur.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Vehicles sent</source>
      <translation>Ingezette voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>Without it, one for each call, or for each row with its "Incident number".</source>
      <translation>Zonder dit veld één per melding, of per rij met haar "Incidentnummer".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>"Station that arrived first" is not used without a "Recorded response time".</source>
      <translation>"Kazerne eerst ter plaatse" wordt niet gebruikt zonder "Geregistreerde opkomsttijd".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} is read as seconds.</source>
      <translation>{what} wordt gelezen als seconden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} is read as minutes.</source>
      <translation>{what} wordt gelezen als minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{known:,} of {count:,} calls have a recorded time to learn from. All are replayed.</source>
      <translation>{known:,} van de {count:,} meldingen hebben een geregistreerde tijd om van te leren. Alle worden nagespeeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} gives under half a minute at {count:,} calls, which lowers all times. Check that it does not mix minutes and seconds, and filter out calls that a crew came across.</source>
      <translation>{what} geeft bij {count:,} meldingen minder dan een halve minuut, wat alle tijden verlaagt. Controleer of minuten en seconden niet door elkaar staan, en filter meldingen weg die een ploeg zelf aantrof.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} names none of the stations. It holds: {values}. The stations are: {names}. Choose the matching "Station name", or leave this field out.</source>
      <translation>{what} noemt geen van de kazernes. Het bevat: {values}. De kazernes zijn: {names}. Kies de bijbehorende "Kazernenaam" of laat dit veld weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>nothing</source>
      <translation>niets</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} is matched to the stations: "{value}" is {station}.</source>
      <translation>{what} is aan de kazernes gekoppeld: "{value}" is {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} names no known station at {count:,} call(s): {values}.</source>
      <translation>{what} noemt bij {count:,} melding(en) geen bekende kazerne: {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>"Vehicles today" must be those of the calls' period, or the times come out wrong.</source>
      <translation>"Huidige voertuigen" moeten die uit de periode van de meldingen zijn, anders kloppen de tijden niet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>These stations have no vehicles today, yet came first at {count:,} call(s): {names}.</source>
      <translation>Deze kazernes hebben nu geen voertuigen, maar waren bij {count:,} melding(en) het eerst ter plaatse: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>These stations have vehicles today, yet never came first: {names}.</source>
      <translation>Deze kazernes hebben nu voertuigen, maar waren nooit het eerst ter plaatse: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.</source>
      <translation>{what} is leeg of onmogelijk in {count:,} rij(en); daar geldt {usual:g} minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>A call keeps a vehicle for {mean:,.0f} minutes on average.</source>
      <translation>Een melding houdt een voertuig gemiddeld {mean:,.0f} minuten bezet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such counts include reliefs and neighbours, so each is replayed with {most:,}.</source>
      <translation>{count:,} melding(en) hadden meer dan {most:,} voertuigen, tot wel {largest:,.0f}. Zulke aantallen omvatten aflossing en bijstand, dus elke wordt nagespeeld met {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} holds no number above 0. Choose another field.</source>
      <translation>{what} bevat geen getal boven 0. Kies een ander veld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/calls.py" />
      <source>{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.</source>
      <translation>{what} is leeg of kleiner dan 1 bij {count:,} melding(en); die krijgen één voertuig per rij.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/columns.py" />
      <source>in rows with more cells than the header</source>
      <translation>in rijen met meer cellen dan de kopregel</translation>
    </message>
    <message>
      <location filename="../algorithms/read/columns.py" />
      <source>whose coordinates QGIS cannot read</source>
      <translation>waarvan QGIS de coördinaten niet kan lezen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>X or longitude</source>
      <translation>X of lengtegraad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, X first.</source>
      <translation>Alleen als het veld niet vanzelf wordt gevonden. Of één veld met beide getallen, X eerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>Y or latitude</source>
      <translation>Y of breedtegraad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, Y first.</source>
      <translation>Alleen als het veld niet vanzelf wordt gevonden. Of één veld met beide getallen, Y eerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>CRS of tables</source>
      <translation>CRS van tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the CRS of another input if that puts them in its place.</source>
      <translation>Voor coördinaten in een tabel. Indien leeg zijn graden WGS 84, en krijgen andere getallen het CRS van een andere invoer als ze daarmee op dezelfde plek komen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>In "{layer}", X is read from "{x}" and Y from "{y}".</source>
      <translation>In "{layer}" wordt X gelezen uit "{x}" en Y uit "{y}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>In "{layer}", "{field}" is read as ({order}).</source>
      <translation>In "{layer}" wordt "{field}" gelezen als ({order}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>"{layer}" is taken to be in {crs}.</source>
      <translation>Voor "{layer}" wordt {crs} aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>X and Y of "{layer}" only fit when swapped, so they were.</source>
      <translation>X en Y van "{layer}" passen alleen omgewisseld, dus zijn ze omgewisseld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>"{layer}" has different places in {one} and in {other}.</source>
      <translation>"{layer}" heeft in {one} andere locaties dan in {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>"{layer}" is a table in which no coordinates were found. Is it the right layer, or sheet? Its fields are: {names}.</source>
      <translation>"{layer}" is een tabel waarin geen coördinaten zijn gevonden. Is het de juiste laag, of het juiste werkblad? De velden zijn: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). Choose a field that holds both only for the one that comes first.</source>
      <translation>Kies de velden als "X of lengtegraad" (X_FIELD) en "Y of breedtegraad" (Y_FIELD). Kies een veld dat beide bevat alleen voor de coördinaat die vooraan staat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>Give it one pair of columns called "longitude" and "latitude", or "x" and "y".</source>
      <translation>Geef de tabel één paar kolommen met de namen "longitude" en "latitude", of "x" en "y".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/coordinates.py" />
      <source>{fields} of "{layer}"</source>
      <translation>{fields} van "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/features.py" />
      <source>Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The connection was lost, or the data changed or is damaged. Check it, add the layer again, and run again.</source>
      <translation>Het lezen van "{layer}" gaf {done:,} rijen, terwijl er {expected:,} werden verwacht. De verbinding is verbroken, of de gegevens zijn gewijzigd of beschadigd. Controleer dat, voeg de laag opnieuw toe en voer opnieuw uit.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/features.py" />
      <source>"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected features only", and that its file or server can still be read.</source>
      <translation>"{layer}" heeft 0 rijen. Kies een andere laag, of controleer het filter, "Alleen geselecteerde objecten" en of het bestand of de server nog leesbaar is.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/field_choice.py" />
      <source>"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.</source>
      <translation>"{layer}" heeft geen veld "{field}". Kies voor "{parameter}" uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/field_choice.py" />
      <source>Field "{field}" of "{layer}"</source>
      <translation>Veld "{field}" van "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>The filter's field "{field}"</source>
      <translation>Veld "{field}" van het filter</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>{what} holds no time of day. Use a field that does.</source>
      <translation>{what} bevat geen tijdstip. Gebruik een veld dat dit wel heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>{what} counts from 1970, so its hours are in UTC. If your local time differs, shift the hours in the filter.</source>
      <translation>{what} telt vanaf 1970, dus de uren zijn in UTC. Verschuif de uren in het filter als uw lokale tijd afwijkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>{cause} (feature {id})</source>
      <translation>{cause} (object {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>there is no field "{field}"</source>
      <translation>er is geen veld "{field}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/filters.py" />
      <source>The filter in "{parameter}" does not work: {cause}. Put field names in double quotes, and text in single quotes.</source>
      <translation>Het filter in "{parameter}" werkt niet: {cause}. Zet veldnamen tussen dubbele aanhalingstekens en tekst tussen enkele.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/headers.py" />
      <source>Skipped {count} row(s) above the header.</source>
      <translation>{count} rij(en) boven de kopregel overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/headers.py" />
      <source>This sheet of "{layer}" has no field "{field}". If the table is on another sheet, add that one to the project, or write |layername=SHEET after the file.</source>
      <translation>Dit werkblad van "{layer}" heeft geen veld "{field}". Staat de tabel op een ander werkblad, voeg dat dan aan het project toe, of schrijf |layername=SHEET achter het bestand.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/headers.py" />
      <source>Skipped {count} empty row(s) of "{layer}".</source>
      <translation>{count} lege rij(en) van "{layer}" overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/headers.py" />
      <source>Skipped the last row of "{layer}": it is a total.</source>
      <translation>De laatste rij van "{layer}" is overgeslagen: het is een totaal.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the service area are left out.</source>
      <translation>Eerdere incidenten, als punten of als CSV- of XLSX-tabel met coördinaten. Die buiten het werkgebied worden weggelaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Incidents</source>
      <translation>Incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>Use only incidents where</source>
      <translation>Alleen incidenten gebruiken waarvoor geldt</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>An expression that picks an incident type, or the hours of a shift.</source>
      <translation>Een expressie die een incidenttype kiest, of de uren van een dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>Incident weight</source>
      <translation>Incidentgewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>How much each incident counts, such as the units sent. Without it, each counts 1.</source>
      <translation>Hoe zwaar elk incident telt, zoals het aantal ingezette eenheden. Zonder dit veld telt elk voor 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>Incident number</source>
      <translation>Incidentnummer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>For records with a row per unit sent: rows that share a value are one incident.</source>
      <translation>Voor registraties met een rij per ingezette eenheid: rijen met dezelfde waarde zijn één incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>left out by the filter</source>
      <translation>weggefilterd</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>outside the days chosen</source>
      <translation>buiten de gekozen dagen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>with an empty or unreadable date</source>
      <translation>met een lege of onleesbare datum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>without a location</source>
      <translation>zonder locatie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>with an empty, negative or unreadable weight</source>
      <translation>met een leeg, negatief of onleesbaar gewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>of weight 0</source>
      <translation>met gewicht 0</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>at (0, 0), in place of a location</source>
      <translation>op (0, 0), in plaats van een locatie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/incidents.py" />
      <source>outside the service area</source>
      <translation>buiten het werkgebied</translation>
    </message>
    <message>
      <location filename="../algorithms/read/merging.py" />
      <source>Some districts have the same "{field}", yet each counts as a station of its own. To join them, choose that field as "Station name" (NAME_FIELD).</source>
      <translation>Sommige districten hebben dezelfde "{field}", maar tellen elk als aparte kazerne. Kies dat veld als "Kazernenaam" (NAME_FIELD) om ze samen te voegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/merging.py" />
      <source>Merged {districts:,} districts into {count:,} stations, by name.</source>
      <translation>{districts:,} districten op naam samengevoegd tot {count:,} kazernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/merging.py" />
      <source>These fields are left empty where a station's districts differ: {fields}.</source>
      <translation>Deze velden blijven leeg waar de districten van een kazerne verschillen: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/merging.py" />
      <source>The districts of {station} differ in "{field}": {values}. Give each of them the figure for the whole station, or fill in just one.</source>
      <translation>De districten van {station} verschillen in "{field}": {values}. Geef elk het getal voor de hele kazerne, of vul er maar één in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/mix_ups.py" />
      <source>"Incidents" and "Stations" are the same layer. Choose your past calls as "Incidents", and your stations as "Stations".</source>
      <translation>"Incidenten" en "Kazernes" zijn dezelfde laag. Kies uw eerdere meldingen als "Incidenten" en uw kazernes als "Kazernes".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/mix_ups.py" />
      <source>"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem to be the wrong way round: swap them.</source>
      <translation>"Kazernes" heeft {stations:,} rijen en "Incidenten" maar {incidents:,}. Ze lijken verwisseld: draai ze om.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/mix_ups.py" />
      <source>"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right layer, and not the stations?</source>
      <translation>"Incidenten" bevat er maar {count:,} voor {catchments:,} verzorgingsgebieden. Is het de juiste laag, en niet die van de kazernes?</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>When each incident happened, as a date, a date and time, or text.</source>
      <translation>Wanneer elk incident plaatsvond, als datum, datum en tijd, of tekst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>With it, risk is per year; without, for the whole period.</source>
      <translation>Hiermee is het risico per jaar; anders voor de hele periode.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Incident date</source>
      <translation>Incidentdatum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>First day</source>
      <translation>Eerste dag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Leave out the incidents before this day.</source>
      <translation>Laat de incidenten vóór deze dag weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Last day</source>
      <translation>Laatste dag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Leave out the incidents after this day.</source>
      <translation>Laat de incidenten na deze dag weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Order of day and month</source>
      <translation>Volgorde van dag en maand</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>How to read a text date such as 01/02/2023.</source>
      <translation>Hoe een tekstdatum als 01/02/2023 wordt gelezen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Detect from the whole column</source>
      <translation>Herkennen aan de hele kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Day first</source>
      <translation>Dag eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Month first</source>
      <translation>Maand eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Years covered</source>
      <translation>Aantal jaren</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Risk is divided by this. Left empty, it follows from the incidents' dates.</source>
      <translation>Het risico wordt hierdoor gedeeld. Indien leeg volgt het uit de datums van de incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>"First day" and "Last day" need dates. Choose an "Incident date".</source>
      <translation>Voor "Eerste dag" en "Laatste dag" zijn datums nodig. Kies een "Incidentdatum".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>"First day" ({start}) is after "Last day" ({end}). Swap them.</source>
      <translation>"Eerste dag" ({start}) ligt na "Laatste dag" ({end}). Draai ze om.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Some incidents are dated in the future, up to {last}. A two-digit year is read last, as in 31-12-23: if yours comes first, write it with four digits.</source>
      <translation>Sommige incidenten hebben een datum in de toekomst, tot {last}. Een jaartal van twee cijfers wordt achteraan gelezen, zoals in 31-12-23: staat het bij u vooraan, schrijf het dan met vier cijfers.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>The dates give only the year, so whole years are counted.</source>
      <translation>De datums geven alleen het jaar, dus er worden hele jaren geteld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>The dates give only the month, so whole months are counted.</source>
      <translation>De datums geven alleen de maand, dus er worden hele maanden geteld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Risk is for the whole period, as neither dates nor years were given.</source>
      <translation>Het risico geldt voor de hele periode, want er zijn geen datums of jaren opgegeven.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Risk is per year, over {years:.2f} years.</source>
      <translation>Het risico is per jaar, over {years:.2f} jaar.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Risk is per year, over {years:.2f} years, from {first} to {last}.</source>
      <translation>Het risico is per jaar, over {years:.2f} jaar, van {first} t/m {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>The period runs from {first} to {last}, but nearly all incidents lie between {early} and {late}, so yearly figures may be far too low. Set "First day" and "Last day" to the days that the records cover.</source>
      <translation>De periode loopt van {first} t/m {last}, maar bijna alle incidenten liggen tussen {early} en {late}, dus de jaarcijfers kunnen veel te laag zijn. Zet "Eerste dag" en "Laatste dag" op de dagen die de registraties beslaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>There are no incidents in: {gaps}. If records are missing there, yearly figures are too low: add them, or set "Years covered" to {years:.3g}.</source>
      <translation>Er zijn geen incidenten in: {gaps}. Als daar registraties ontbreken, zijn de jaarcijfers te laag: vul ze aan, of zet "Aantal jaren" op {years:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>Incidents go from {before:,} in the year before {day} to {after:,} in the year after. If the way of recording changed, yearly figures mix the two: set "First day" to that day, or filter on the types that were always recorded.</source>
      <translation>Het aantal incidenten gaat van {before:,} in het jaar vóór {day} naar {after:,} in het jaar erna. Als de manier van registreren is veranderd, mengen de jaarcijfers beide: zet "Eerste dag" op die dag, of filter op de typen die altijd zijn geregistreerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>The incidents cover only {first} to {last}, so one season stands for the whole year. Use a full year of records if you can. If these are all of a year's incidents, set "Years covered" to 1.</source>
      <translation>De incidenten beslaan alleen {first} t/m {last}, dus één seizoen staat voor het hele jaar. Gebruik zo mogelijk een vol jaar aan registraties. Zijn dit alle incidenten van een jaar, zet "Aantal jaren" dan op 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/period.py" />
      <source>{first} to {last}</source>
      <translation>{first} t/m {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/placing.py" />
      <source>The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, such as 52.3731.</source>
      <translation>De coördinaten van "{layer}" zijn allemaal leeg of onleesbaar. Schrijf ze als getallen, zoals 52.3731.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and no other layer shows which CRS they are in. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>De coördinaten van "{layer}", zoals ({x:.10g}, {y:.10g}), zijn geen graden, en uit geen andere laag blijkt in welk CRS ze staan. Kies het als "CRS van tabellen" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/placing.py" />
      <source>In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.</source>
      <translation>In "{layer}" kan elk van beide getallen in ({x:.10g}, {y:.10g}) de X of lengtegraad zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/placing.py" />
      <source>"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.</source>
      <translation>"{crs}" is geen CRS dat QGIS kent. Schrijf er een zoals EPSG:28992.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/projection.py" />
      <source>A polygon layer</source>
      <translation>Een polygonenlaag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/projection.py" />
      <source>"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its coordinates are in, with "Assign projection".</source>
      <translation>"{layer}" heeft geen CRS, dus de plaats op aarde is onbekend. Geef de laag met "Projectie toekennen" het CRS waarin de coördinaten staan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/projection.py" />
      <source>{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped (run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").</source>
      <translation>{what} heeft coördinaten die niet passen bij het CRS, {crs}. X en Y zijn verwisseld (voer "X- en Y-coördinaten wisselen" uit), of het CRS is fout (voer "Projectie toekennen" uit).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/projection.py" />
      <source>"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any stray polygon, check its CRS, or plan one region at a time.</source>
      <translation>"{layer}" is ongeveer {km:,.0f} km breed, en de limiet is {most:,} km. Verwijder verdwaalde polygonen, controleer het CRS, of plan één regio tegelijk.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/records.py" />
      <source>{count:,} row(s) hold several points; each counts as an incident.</source>
      <translation>{count:,} rij(en) bevatten meerdere punten; elk punt telt als incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/records.py" />
      <source>{what} holds no date that can be read; its first row has "{example}". Choose a field with dates such as 2023-12-31.</source>
      <translation>{what} bevat geen leesbare datum; in de eerste rij staat "{example}". Kies een veld met datums zoals 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/records.py" />
      <source>The {rows:,} rows describe {count:,} incidents.</source>
      <translation>De {rows:,} rijen beschrijven {count:,} incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/records.py" />
      <source>{what} is empty in {count:,} row(s); each counts as an incident of its own.</source>
      <translation>{what} is leeg in {count:,} rij(en); elke telt als apart incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>One point per station, or a table with their coordinates. The output keeps these rows, with their attributes.</source>
      <translation>Eén punt per kazerne, of een tabel met hun coördinaten. De uitvoer behoudt deze rijen, met hun attributen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>A point per station, or a table with their coordinates: each then serves the places nearest to it. Or polygons: your own districts, or catchments by travel time.</source>
      <translation>Een punt per kazerne, of een tabel met hun coördinaten: elke bedient dan de plaatsen die er het dichtst bij liggen. Of polygonen: uw eigen districten, of verzorgingsgebieden op reistijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Stations</source>
      <translation>Kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>The ground that the service covers. Several polygons count as one area.</source>
      <translation>Het gebied dat de dienst bedient. Meerdere polygonen tellen als één gebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>Left empty, it is the districts, or is drawn around incidents and stations.</source>
      <translation>Indien leeg bestaat het uit de districten, of wordt het rond incidenten en kazernes getekend.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>Service area</source>
      <translation>Werkgebied</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>One polygon per station: your own districts, or catchments drawn by this plugin. Together they are the service area.</source>
      <translation>Eén polygoon per kazerne: uw eigen districten, of verzorgingsgebieden uit deze plug-in. Samen vormen ze het werkgebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Catchments</source>
      <translation>Verzorgingsgebieden</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y coordinates" on the one that is out of place.</source>
      <translation>X en Y lijken verwisseld in "{layer}" of in het gebied. Voer "X- en Y-coördinaten wisselen" uit op de laag die verkeerd ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign projection" on the layer whose CRS is wrong.</source>
      <translation>"{layer}" heeft als CRS {crs}, maar de coördinaten passen bij {other}. Voer "Projectie toekennen" uit op de laag met het foute CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Controleer of de lagen hetzelfde gebied beslaan en elk het juiste CRS hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>"{layer}" lies about {km:,.0f} km away.</source>
      <translation>"{layer}" ligt ongeveer {km:,.0f} km verderop.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>Skipped {count:,} row(s) of "{layer}" with no polygon.</source>
      <translation>{count:,} rij(en) van "{layer}" zonder polygoon overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>These rows cover no ground, so have no risk: {rows}.</source>
      <translation>Deze rijen beslaan geen gebied en hebben dus geen risico: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>These stations have several points each. Keep one, or run "Centroids" first:</source>
      <translation>Deze kazernes hebben elk meerdere punten. Houd er één over, of voer eerst "Centroïdes" uit:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>No station lies in or near the service area. {cause}</source>
      <translation>Er ligt geen kazerne in of bij het werkgebied. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>These stations' coordinates do not fit the layer's CRS. Correct them:</source>
      <translation>De coördinaten van deze kazernes passen niet bij het CRS van de laag. Verbeter ze:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>These polygons have corners that are not numbers. Redraw them:</source>
      <translation>Deze polygonen hebben hoekpunten die geen getallen zijn. Teken ze opnieuw:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>"{layer}" holds no polygon. Choose another layer.</source>
      <translation>"{layer}" bevat geen polygoon. Kies een andere laag.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>{crs} is not true to scale here, so a local projection is used to measure.</source>
      <translation>{crs} is hier niet schaalgetrouw, dus er wordt gemeten in een lokale projectie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>Repaired {count:,} invalid polygon(s) of "{layer}".</source>
      <translation>{count:,} ongeldige polygoon/polygonen van "{layer}" gerepareerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>"{layer}" is only a few metres across. If its coordinates are degrees, give it the right CRS with "Assign projection".</source>
      <translation>"{layer}" is maar een paar meter breed. Zijn de coördinaten graden, geef de laag dan het juiste CRS met "Projectie toekennen".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region.py" />
      <source>These stations have no location, and leaving them out would change the plan. Give them one, or filter them out:</source>
      <translation>Deze kazernes hebben geen locatie, en weglaten zou het plan veranderen. Geef ze een locatie of filter ze weg:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/repeats.py" />
      <source>If each is a unit sent, choose the call's number as "Incident number" (ID_FIELD).</source>
      <translation>Is elke rij een ingezette eenheid, kies dan het nummer van de melding als "Incidentnummer" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/repeats.py" />
      <source>If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).</source>
      <translation>Is elke rij een ingezette eenheid, kies dan "{field}" als "Incidentnummer" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/repeats.py" />
      <source>About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.</source>
      <translation>Ongeveer {share:.0%} van de rijen herhaalt de melding van een andere rij, maar elke telt als incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/repeats.py" />
      <source>{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so too few incidents may be counted. Choose a field that no two calls share. If the numbers restart each year, add the year to them.</source>
      <translation>{what} koppelt {count:,} rij(en) aan een incident dat kilometers of weken verderop ligt, dus mogelijk worden te weinig incidenten geteld. Kies een veld dat per melding uniek is. Beginnen de nummers elk jaar opnieuw, voeg dan het jaar toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} incidenten ({share:.0%}) liggen op één plek, X {x:.9g}, Y {y:.9g}. Als daar onbekende adressen zijn neergezet, trekt dat voertuigen aan: filter ze weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>"{value}" is filled in, but "{field}" is not. Choose the field that holds the value, or clear the value.</source>
      <translation>"{value}" is ingevuld, maar "{field}" niet. Kies het veld dat de waarde bevat, of wis de waarde.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>All roads are driven at {speed:g} km/h.</source>
      <translation>Op alle wegen wordt {speed:g} km/u gereden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>no class</source>
      <translation>geen klasse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.</source>
      <translation>Geen enkele lijn van "{layer}" is berijdbaar: {kinds}. Kies een laag met de straten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>The roads are read as OpenStreetMap data.</source>
      <translation>De wegen worden gelezen als gegevens van OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>Left out {count:,} line(s) that cannot be driven: {kinds}.</source>
      <translation>{count:,} onberijdbare lijn(en) weggelaten: {kinds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>All roads are motorways, bridges or tunnels, so stations and places join them anywhere. Use a layer that has the streets too.</source>
      <translation>Alle wegen zijn snelwegen, bruggen of tunnels, dus kazernes en plaatsen sluiten er overal op aan. Gebruik een laag die ook de straten bevat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.</source>
      <translation>{count:,} snelweg(en), brug(gen) en tunnel(s) zijn alleen bij knooppunten toegankelijk.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{what} is read as miles per hour.</source>
      <translation>{what} wordt gelezen als mijl per uur.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.</source>
      <translation>Bij {count:,} weg(en) ontbreekt de snelheid of is die onleesbaar; daar geldt {speed:g} km/u.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{count:,} of {all:,} roads are driven at their speed limit.</source>
      <translation>Op {count:,} van de {all:,} wegen wordt de maximumsnelheid gereden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>Without a limit, km/h are assumed: {speeds}.</source>
      <translation>Zonder maximumsnelheid wordt aangenomen, in km/u: {speeds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{count:,} road(s) have none of the direction values, and take the default.</source>
      <translation>{count:,} weg(en) hebben geen van de richtingswaarden en krijgen de standaardrichting.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/road_rules.py" />
      <source>{count:,} road(s) are one-way.</source>
      <translation>{count:,} weg(en) hebben eenrichtingsverkeer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>The road network, as lines. An OpenStreetMap layer needs no further settings.</source>
      <translation>Het wegennet, als lijnen. Een laag van OpenStreetMap heeft geen verdere instellingen nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Without it, vehicles go in a straight line.</source>
      <translation>Zonder wegen rijden voertuigen in een rechte lijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Roads</source>
      <translation>Wegen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>The speed on each road, such as 50 or "25 mph".</source>
      <translation>De snelheid op elke weg, zoals 50 of "25 mph".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Speed field (km/h)</source>
      <translation>Veld voor snelheid (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Value for forward direction</source>
      <translation>Waarde voor voorwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Marks roads that are one-way as they are drawn.</source>
      <translation>Markeert eenrichtingswegen in de tekenrichting.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Value for backward direction</source>
      <translation>Waarde voor achterwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Marks roads that are one-way the other way.</source>
      <translation>Markeert eenrichtingswegen tegen de tekenrichting in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Value for both directions</source>
      <translation>Waarde voor beide richtingen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Marks two-way roads.</source>
      <translation>Markeert tweerichtingswegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Default speed (km/h)</source>
      <translation>Standaardsnelheid (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>For roads whose speed is missing or unreadable, or all if the layer has none.</source>
      <translation>Voor wegen waarvan de snelheid ontbreekt of onleesbaar is, of voor alle als de laag er geen heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Direction field</source>
      <translation>Veld voor richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Marks one-way streets. They count on the way out from the station.</source>
      <translation>Markeert eenrichtingswegen. Ze tellen op de heenweg vanaf de kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Default direction</source>
      <translation>Standaardrichting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>For roads that have none of the three values.</source>
      <translation>Voor wegen die geen van de drie waarden hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Forward direction</source>
      <translation>Voorwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Backward direction</source>
      <translation>Achterwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Both directions</source>
      <translation>Beide richtingen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Topology tolerance (m)</source>
      <translation>Topologie tolerantie (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Vertices this close count as a junction. It mends lines that just miss.</source>
      <translation>Punten die zo dicht bijeen liggen, tellen als knooppunt. Dat verbindt lijnen die elkaar net missen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Speed off the roads (km/h)</source>
      <translation>Snelheid buiten de weg (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>From a station to its nearest road, and from a road to the place.</source>
      <translation>Van een kazerne naar de dichtstbijzijnde weg, en van een weg naar de plaats.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>QGIS left out {count:,} road(s) whose geometry it cannot read.</source>
      <translation>QGIS heeft {count:,} weg(en) weggelaten waarvan het de geometrie niet kan lezen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>No road lies in the service area. {cause}</source>
      <translation>Er ligt geen weg in het werkgebied. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads.py" />
      <source>Skipped {count:,} road(s), or parts of them, without a location.</source>
      <translation>{count:,} weg(en), of delen daarvan, zonder locatie overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/shapes.py" />
      <source>points</source>
      <translation>punten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/shapes.py" />
      <source>lines</source>
      <translation>lijnen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/shapes.py" />
      <source>polygons</source>
      <translation>polygonen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/shapes.py" />
      <source>"{layer}" must hold {wanted}, but holds {found}. Choose another layer.</source>
      <translation>"{layer}" moet {wanted} bevatten, maar bevat {found}. Kies een andere laag.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/shapes.py" />
      <source>no geometry</source>
      <translation>geen geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>None of the {count:,} incidents can be used: {reasons}. {advice}</source>
      <translation>Geen van de {count:,} incidenten is bruikbaar: {reasons}. {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>Check the filter, the dates and the fields chosen.</source>
      <translation>Controleer het filter, de datums en de gekozen velden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>Using {used:,} of {count:,} incidents.</source>
      <translation>{used:,} van de {count:,} incidenten worden gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>{count:,} incident(s) are {reason}.</source>
      <translation>{count:,} incident(en) {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>Skipped {count:,} incident(s) {reason}</source>
      <translation>Overgeslagen: {count:,} incident(en) {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>{text}: row {rows}</source>
      <translation>{text}: rij {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sieve.py" />
      <source>Most incidents were skipped: {skipped:,} of {count:,}. The result rests on the other {used:,}. {cause}</source>
      <translation>De meeste incidenten zijn overgeslagen: {skipped:,} van de {count:,}. Het resultaat berust op de overige {used:,}. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources.py" />
      <source>QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and that would change the plan. Correct them in the file, or remove them.</source>
      <translation>QGIS heeft {count:,} rij(en) van "{layer}" weggelaten waarvan het de coördinaten niet kan lezen, en dat zou het plan veranderen. Verbeter ze in het bestand of verwijder ze.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources.py" />
      <source>"{layer}" has letters that cannot be read. Set its encoding.</source>
      <translation>"{layer}" bevat onleesbare tekens. Stel de codering in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/stations.py" />
      <source>The polygons of "{layer}" are taken as buildings, each a site.</source>
      <translation>De polygonen van "{layer}" worden opgevat als gebouwen, elk één locatie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/stations.py" />
      <source>These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out any that are not, such as a training site.</source>
      <translation>Deze rijen van "{layer}" hebben geen naam, maar tellen als kazerne: {rows}. Filter weg wat geen kazerne is, zoals een oefenterrein.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>Station name</source>
      <translation>Kazernenaam</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>Names the stations in labels, tables and messages. Left empty, a field that looks like a name or an id is used.</source>
      <translation>Benoemt de kazernes in labels, tabellen en berichten. Indien leeg wordt een veld gebruikt dat op een naam of ID lijkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>{name} (row {row})</source>
      <translation>{name} (rij {row})</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>row {row}</source>
      <translation>rij {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>station {number}</source>
      <translation>kazerne {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>{what} is empty, so 0, for: {rows}.</source>
      <translation>{what} is leeg, dus 0, voor: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>{row} is empty</source>
      <translation>{row} is leeg</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>{row} has "{value}"</source>
      <translation>{row} heeft "{value}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/table.py" />
      <source>{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose another field.</source>
      <translation>{what} moet getallen van 0 of meer bevatten, maar {rows}. Verbeter dat of kies een ander veld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>A call is on time if the first vehicle arrives within so many minutes of it.</source>
      <translation>Hulp is op tijd als het eerste voertuig binnen zoveel minuten na de melding aankomt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>Target (minutes)</source>
      <translation>Normtijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>Wards or districts to report by. Without them, each of today's stations has a zone.</source>
      <translation>Wijken of districten om over te rapporteren. Anders krijgt elke huidige kazerne een zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>Each zone's target (minutes)</source>
      <translation>Normtijd per zone (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>Where it is empty, the general target holds.</source>
      <translation>Waar dit leeg is, geldt de algemene normtijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>zone {number}</source>
      <translation>zone {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>No call lies in any of the "{layer}". Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Geen enkele melding ligt in een zone van "{layer}". Controleer of de lagen hetzelfde gebied beslaan en elk het juiste CRS hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/zones.py" />
      <source>{count:,} call(s) lie in no zone, and count only in the totals.</source>
      <translation>{count:,} melding(en) liggen in geen enkele zone en tellen alleen mee in de totalen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>used</source>
      <translation>gebruikt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>skipped: {reason}</source>
      <translation>overgeslagen: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Data used and skipped</source>
      <translation>Gebruikte en overgeslagen gegevens</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Number</source>
      <translation>Aantal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Settings to repeat this run</source>
      <translation>Instellingen om deze berekening te herhalen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Setting</source>
      <translation>Instelling</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Value</source>
      <translation>Waarde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>On a Linux or macOS command line, in a folder that holds the input files:</source>
      <translation>Op de opdrachtregel van Linux of macOS, in een map met de invoerbestanden:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Made with Risk Allocation {version}, in QGIS {qgis}. The method for risk and allocation follows {paper}.</source>
      <translation>Gemaakt met Risk Allocation {version}, in QGIS {qgis}. De methode voor risico en verdeling volgt {paper}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>{layer} (not a file)</source>
      <translation>{layer} (geen bestand)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>{layer} (a selection, or with unsaved edits)</source>
      <translation>{layer} (een selectie, of met niet-opgeslagen bewerkingen)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>weighted incidents per period</source>
      <translation>gewogen incidenten per periode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>incidents per period</source>
      <translation>incidenten per periode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Would the method have worked?</source>
      <translation>Zou de methode gewerkt hebben?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Result</source>
      <translation>Resultaat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of the best method</source>
      <translation>typische fout van de beste methode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of simply counting</source>
      <translation>typische fout van gewoon tellen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error from chance alone</source>
      <translation>typische fout door toeval alleen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Each method estimated every catchment's incidents from one period, and was checked against the next. Periods foreseen: {count:,}.</source>
      <translation>Elke methode schatte uit één periode de incidenten per verzorgingsgebied en is getoetst aan de volgende. Voorspelde perioden: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>A period is {months:,} month(s). Errors are in {unit}, for one catchment.</source>
      <translation>Een periode is {months:,} maand(en). Fouten zijn in {unit}, voor één verzorgingsgebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It tests where incidents happen, not how many: a general rise does not count.</source>
      <translation>Getoetst wordt waar incidenten gebeuren, niet hoeveel: een algemene stijging telt niet mee.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It says nothing about response times.</source>
      <translation>Het zegt niets over opkomsttijden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Period by period</source>
      <translation>Per periode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>in the incomplete last period</source>
      <translation>in de onvolledige laatste periode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Start of the period foreseen</source>
      <translation>Begin van de voorspelde periode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error</source>
      <translation>Typische fout</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>best</source>
      <translation>beste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>within noise</source>
      <translation>binnen de ruis</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>worse</source>
      <translation>slechter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Scores</source>
      <translation>Scores</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error (RMSE)</source>
      <translation>Typische fout (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Poisson deviance</source>
      <translation>Poisson-deviantie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Highest load met</source>
      <translation>Hoogste werkelijke belasting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Against the best</source>
      <translation>T.o.v. de beste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Lower is better. The typical error is in {unit}, for one catchment. The deviance weighs errors in quiet catchments more; for plain counts, a perfect forecast scores about 1.</source>
      <translation>Lager is beter. De typische fout is in {unit}, voor één verzorgingsgebied. De deviantie weegt fouten in rustige gebieden zwaarder; bij gewone aantallen scoort een perfecte voorspelling ongeveer 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The highest load is what the busiest vehicle would really have met under each method's plan, averaged over the periods.</source>
      <translation>De hoogste belasting is wat het drukste voertuig onder het plan van elke methode werkelijk had gehad, gemiddeld over de perioden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Of {methods} methods, "{name}" foresaw the next period best.</source>
      <translation>Van {methods} methoden voorspelde "{name}" de volgende periode het best.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It was typically {error} off per catchment. Chance alone would put a perfect forecast about {chance} off.</source>
      <translation>Die zat er per verzorgingsgebied doorgaans {error} naast. Door toeval alleen zou een perfecte voorspelling er ongeveer {chance} naast zitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Smoothing does not help here: simply counting did best.</source>
      <translation>Afvlakken helpt hier niet: gewoon tellen deed het het best.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Its error is {share:.1%} below that of simply counting.</source>
      <translation>De fout is {share:.1%} kleiner dan bij gewoon tellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is within noise.</source>
      <translation>Dat valt binnen de ruis.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is more than chance explains.</source>
      <translation>Dat is meer dan toeval verklaart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>All differences are within noise, so the default method serves.</source>
      <translation>Alle verschillen vallen binnen de ruis, dus de standaardmethode volstaat.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Within noise of the best, and so as good a choice: {names}.</source>
      <translation>Binnen de ruis van de beste, en dus een even goede keuze: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The default method did worse than chance explains: it was {error} off.</source>
      <translation>De standaardmethode deed het slechter dan toeval verklaart: ze zat er {error} naast.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Raw counts</source>
      <translation>Ruwe aantallen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Fixed kernel</source>
      <translation>Vaste kernel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel (default)</source>
      <translation>Adaptieve kernel (standaard)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel, CvL</source>
      <translation>Adaptieve kernel, CvL</translation>
    </message>
    <message>
      <location filename="../algorithms/report/map.py" />
      <source>Map</source>
      <translation>Kaart</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>no data</source>
      <translation>geen gegevens</translation>
    </message>
    <message>
      <location filename="../algorithms/report/map.py" />
      <source>{km:,g} km</source>
      <translation>{km:,g} km</translation>
    </message>
    <message>
      <location filename="../algorithms/report/marks.py" />
      <source>gains a vehicle that has no crew</source>
      <translation>krijgt een voertuig zonder ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/marks.py" />
      <source>station (its vehicles, if more than one)</source>
      <translation>kazerne (aantal voertuigen, indien meer dan één)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/marks.py" />
      <source>has a vehicle without a crew</source>
      <translation>heeft een voertuig zonder ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/marks.py" />
      <source>Names left out for lack of room: {count:,}</source>
      <translation>Namen weggelaten wegens ruimtegebrek: {count:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Technical annex</source>
      <translation>Technische bijlage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>Response times</source>
      <translation>Opkomsttijden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Who loses</source>
      <translation>Wie levert in</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>How sure is this?</source>
      <translation>Hoe zeker is dit?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Limits</source>
      <translation>Beperkingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Made on {day}.</source>
      <translation>Gemaakt op {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Recommendation</source>
      <translation>Advies</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents from {first} to {last}.</source>
      <translation>Op basis van {count:,} incidenten van {first} t/m {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents in {years:,.3g} year(s).</source>
      <translation>Op basis van {count:,} incidenten in {years:,.3g} jaar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents over an unknown period.</source>
      <translation>Op basis van {count:,} incidenten in een onbekende periode.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{share:.0%} of the incidents were unusable or outside the area.</source>
      <translation>{share:.0%} van de incidenten was onbruikbaar of lag buiten het gebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only a selection of the incidents was used.</source>
      <translation>Er is alleen een selectie van de incidenten gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The annex has notes on the data: read them before you decide.</source>
      <translation>De bijlage bevat opmerkingen over de gegevens: lees die voor u beslist.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load there</source>
      <translation>Belasting daar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Changes from today</source>
      <translation>Wijzigingen ten opzichte van nu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The most valuable move comes first. Loads are today's, and after all the moves.</source>
      <translation>De waardevolste verplaatsing staat bovenaan. De belasting is die van nu en die na alle verplaatsingen.</translation>
    </message>
    <message>
      <location filename="../core/response/dispatch.py" />
      <source>Vehicles</source>
      <translation>Voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>From</source>
      <translation>Van</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>(new)</source>
      <translation>(nieuw)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>To</source>
      <translation>Naar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(withdrawn)</source>
      <translation>(uit dienst)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Without a crew</source>
      <translation>Zonder ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per station</source>
      <translation>Belasting per kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load is a station's risk, the incidents to expect, divided by its vehicles.</source>
      <translation>De belasting is het risico van een kazerne, de te verwachten incidenten, gedeeld door haar voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>These are the {count} highest.</source>
      <translation>Dit zijn de {count} hoogste.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per vehicle, in {unit}</source>
      <translation>Belasting per voertuig, in {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>This plan</source>
      <translation>Dit plan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Today</source>
      <translation>Nu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>90% interval</source>
      <translation>90%-interval</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Only vehicles with a crew count.</source>
      <translation>Alleen bemande voertuigen tellen mee.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station</source>
      <translation>Kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Risk</source>
      <translation>Risico</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Change</source>
      <translation>Verschil</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>How sure</source>
      <translation>Hoe zeker</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Staff</source>
      <translation>Personeel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers</source>
      <translation>Vrijwilligers</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Full crews</source>
      <translation>Volle ploegen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load</source>
      <translation>Belasting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>All busy</source>
      <translation>Alle bezet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Allocation</source>
      <translation>Verdeling</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Risk and load are in {unit}. The percentage says how often the number of vehicles stayed the same when the plan was made again, and the range what it was nine times in ten.</source>
      <translation>Risico en belasting zijn in {unit}. Het percentage geeft aan hoe vaak het aantal voertuigen gelijk bleef toen het plan opnieuw werd gemaakt, en het bereik wat het negen van de tien keer was.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The chance that all are busy assumes a crew for every vehicle.</source>
      <translation>De kans dat alle bezet zijn, gaat uit van een ploeg voor elk voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>firm</source>
      <translation>zeker</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>likely</source>
      <translation>aannemelijk</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>toss-up</source>
      <translation>onzeker</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>{low} to {high}</source>
      <translation>{low} tot {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>What a larger or smaller budget buys</source>
      <translation>Wat een groter of kleiner budget oplevert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for vehicles gives the highest load that each fleet achieves, if any vehicle may move and each has a crew.</source>
      <translation>De lijn voor voertuigen geeft de hoogste belasting die elk wagenpark haalt, als elk voertuig verplaatst mag worden en een ploeg heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for staff is for this plan's vehicles, and people with the roles needed.</source>
      <translation>De lijn voor personeel geldt voor de voertuigen van dit plan, en mensen met de benodigde functies.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Highest load</source>
      <translation>Hoogste belasting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>With {count:,} more crewed vehicle(s), the highest load would fall from {now} to {then}.</source>
      <translation>Met {count:,} bemand(e) voertuig(en) extra zou de hoogste belasting dalen van {now} naar {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>How risk was estimated</source>
      <translation>Hoe het risico is geschat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Risk is the number of incidents recorded in each catchment, without smoothing.</source>
      <translation>Het risico is het aantal geregistreerde incidenten per verzorgingsgebied, zonder afvlakking.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>To even out chance, past incidents were spread over their surroundings. The typical distance, the bandwidth, is {metres:,.0f} m.</source>
      <translation>Om toeval uit te middelen zijn eerdere incidenten over hun omgeving gespreid. De typische afstand, de bandbreedte, is {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It is shorter where incidents are dense and longer where they are few, as told by a first pass at {metres:,.0f} m.</source>
      <translation>De bandbreedte is kleiner bij veel incidenten en groter bij weinig, volgens een eerste ronde met {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>The bandwidth was entered by hand.</source>
      <translation>De bandbreedte is handmatig ingevoerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen so that the area that the estimate implies equals the true one (the CvL rule).</source>
      <translation>Ze is zo gekozen dat de oppervlakte die uit de schatting volgt gelijk is aan de werkelijke (de CvL-regel).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen as the one that best foresees each incident's place from all the others (cross-validation).</source>
      <translation>Gekozen is de bandbreedte die de plaats van elk incident het best uit alle andere voorspelt (kruisvalidatie).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>At an address with many incidents, only the first few were spread.</source>
      <translation>Op een adres met veel incidenten zijn alleen de eerste paar gespreid.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Estimated area / true area</source>
      <translation>Geschatte / werkelijke oppervlakte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Fit (higher is better)</source>
      <translation>Passing (hoger is beter)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Chosen: {metres:,.0f} m</source>
      <translation>Gekozen: {metres:,.0f} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Tried</source>
      <translation>Geprobeerd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth (m)</source>
      <translation>Bandbreedte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle and crew plan</source>
      <translation>Voertuig- en ploegenplan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle plan</source>
      <translation>Voertuigplan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Share the {fleet:,} vehicles over the {stations:,} stations as the map shows.</source>
      <translation>Verdeel de {fleet:,} voertuigen over de {stations:,} kazernes zoals op de kaart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Leave every vehicle where it is today.</source>
      <translation>Laat elk voertuig waar het nu staat.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Move one vehicle.</source>
      <translation>Verplaats één voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Move {count:,} vehicles.</source>
      <translation>Verplaats {count:,} voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Add one vehicle.</source>
      <translation>Voeg één voertuig toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Add {count:,} vehicles.</source>
      <translation>Voeg {count:,} voertuigen toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Withdraw one vehicle.</source>
      <translation>Neem één voertuig uit dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Withdraw {count:,} vehicles.</source>
      <translation>Neem {count:,} voertuigen uit dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move one vehicle from {origin} to {target}.</source>
      <translation>Verplaats één voertuig van {origin} naar {target}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Strengthen {names}.</source>
      <translation>Versterk {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan's other changes need more staff first.</source>
      <translation>De overige wijzigingen vragen eerst meer personeel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move nothing yet: the plan's changes need more staff first.</source>
      <translation>Verplaats nog niets: de wijzigingen vragen eerst meer personeel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest crewed vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>In dit plan kan het drukste bemande voertuig, in {name}, {load} {unit} verwachten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>In dit plan kan het drukste voertuig, in {name}, {load} {unit} verwachten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today {name} has risk but no vehicle.</source>
      <translation>Nu heeft {name} wel risico, maar geen voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is about the same as today.</source>
      <translation>Dat is ongeveer evenveel als nu.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} less than today's {load}, at {name}.</source>
      <translation>Dat is {share:.0%} minder dan de huidige {load}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} more than today's {load}, at {name}.</source>
      <translation>Dat is {share:.0%} meer dan de huidige {load}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation leaves fewer incidents without a vehicle.</source>
      <translation>Binnen de gestelde grenzen laat geen verdeling minder incidenten zonder voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation leaves fewer incidents without a free vehicle.</source>
      <translation>Geen verdeling laat minder incidenten zonder vrij voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation makes the highest load lower.</source>
      <translation>Binnen de gestelde grenzen maakt geen verdeling de hoogste belasting lager.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation makes the highest load lower.</source>
      <translation>Geen verdeling maakt de hoogste belasting lager.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every vehicle has a crew, with {count:,} staff left over.</source>
      <translation>Elk voertuig heeft een ploeg; personeel over: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff and the volunteers crew {crewed:,} of {fleet:,} vehicles.</source>
      <translation>{staff:,} personeelsleden en de vrijwilligers bemannen {crewed:,} van de {fleet:,} voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff can crew {crewed:,} of the {fleet:,} vehicles.</source>
      <translation>{staff:,} personeelsleden kunnen {crewed:,} van de {fleet:,} voertuigen bemannen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crewing them all takes {count:,} staff.</source>
      <translation>Alle bemannen vraagt {count:,} personeelsleden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>More crews first take more people as "{role}".</source>
      <translation>Meer ploegen vragen eerst meer mensen als "{role}".</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles</source>
      <translation>voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles with a crew</source>
      <translation>bemande voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>highest load: {unit} per vehicle</source>
      <translation>hoogste belasting: {unit} per voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>of incidents find their station's vehicles all busy</source>
      <translation>van de incidenten treft alle voertuigen van de kazerne bezet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Response times were not computed, so this plan does not show that help comes sooner. They need the stations' locations, today's vehicles, and the date and time of each call.</source>
      <translation>Opkomsttijden zijn niet berekend, dus dit plan toont niet aan dat hulp sneller komt. Daarvoor zijn de locaties van de kazernes, de huidige voertuigen en de datum en tijd van elke melding nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>This is not known, as the plan was not compared with today's vehicles.</source>
      <translation>Dat is niet bekend, want het plan is niet vergeleken met de huidige voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Counting the moves that wait for staff, vehicles leave {names}.</source>
      <translation>Inclusief de verplaatsingen die op personeel wachten, vertrekken er voertuigen uit {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicles leave {names}.</source>
      <translation>Er vertrekken voertuigen uit {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crews leave {names}.</source>
      <translation>Er vertrekken ploegen uit {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The load per vehicle rises most at {name}: from {today} to {load}.</source>
      <translation>De belasting per voertuig stijgt het meest in {name}: van {today} naar {load}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station's load rises.</source>
      <translation>Bij geen enkele kazerne stijgt de belasting.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station loses a vehicle.</source>
      <translation>Geen enkele kazerne verliest een voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan was made again for {count:,} sets of risks that fit the records. Firm means the same result nine times in ten.</source>
      <translation>Het plan is opnieuw gemaakt voor {count:,} sets risico's die bij de registraties passen. Zeker betekent: negen van de tien keer dezelfde uitkomst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The direction is firm for {direction:,} of the {count:,} changes, and the size for {size:,}.</source>
      <translation>De richting is zeker bij {direction:,} van de {count:,} wijzigingen, en de omvang bij {size:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Among the gains, the size is firm for {firm:,} of {count:,}.</source>
      <translation>Van de uitbreidingen is de omvang zeker bij {firm:,} van de {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every station gets one vehicle, whatever the incidents.</source>
      <translation>Elke kazerne krijgt één voertuig, ongeacht de incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The number is firm at {firm:,} of the {count:,} station(s) that may get more than one vehicle.</source>
      <translation>Het aantal is zeker bij {firm:,} van de {count:,} kazerne(s) die meer dan één voertuig kunnen krijgen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It is a toss-up at {names}.</source>
      <translation>Het is onzeker bij {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan evens out workload, as if each station served only its own catchment. It never closes a station.</source>
      <translation>Het plan verdeelt de werklast gelijkmatig, alsof elke kazerne alleen haar eigen verzorgingsgebied bedient. Het sluit nooit een kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It assumes that the future resembles the past.</source>
      <translation>Het neemt aan dat de toekomst op het verleden lijkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Today's crews were not given: the same people are assumed, placed at their best.</source>
      <translation>De huidige ploegen zijn niet opgegeven: er is uitgegaan van dezelfde mensen, optimaal geplaatst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (min:s)</source>
      <translation>Gem. tijd (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>90th percentile (min:s)</source>
      <translation>90e percentiel (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>On time: {target}</source>
      <translation>Op tijd: {target}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Second vehicle (min:s)</source>
      <translation>Tweede voertuig (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Recorded</source>
      <translation>Geregistreerd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Proposed</source>
      <translation>Voorstel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>All calls</source>
      <translation>Alle meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Times run from the call until the vehicle arrives.</source>
      <translation>Tijden lopen van de melding tot de aankomst van het voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The model is set to the recorded mean, so their agreement proves nothing.</source>
      <translation>Het model is afgestemd op het geregistreerde gemiddelde, dus dat ze overeenkomen bewijst niets.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Other calls of the same kind would move the change in the mean by up to {margin}.</source>
      <translation>Andere meldingen van dezelfde soort zouden het verschil in het gemiddelde tot {margin} verschuiven.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones that lose or gain</source>
      <translation>Zones die inleveren of winnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other zones hardly change.</source>
      <translation>De overige zones veranderen nauwelijks.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones, the slowest first</source>
      <translation>Zones, de traagste eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls</source>
      <translation>Meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time</source>
      <translation>Op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year</source>
      <translation>Meldingen per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy</source>
      <translation>Aandeel tijd bezet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>A call counts for the station whose vehicle is first.</source>
      <translation>Een melding telt voor de kazerne waarvan het voertuig er het eerst is.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>These are the first {count} rows. The layer has all.</source>
      <translation>Dit zijn de eerste {count} rijen. De laag bevat ze allemaal.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under a proposal</source>
      <translation>Opkomsttijden bij een voorstel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times today</source>
      <translation>Huidige opkomsttijden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>within their zone's target</source>
      <translation>binnen de normtijd van de zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>within {minutes} minutes</source>
      <translation>binnen {minutes} minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>mean time (min:s)</source>
      <translation>gemiddelde tijd (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>nine calls in ten within</source>
      <translation>negen op de tien meldingen binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>second vehicle, on average</source>
      <translation>tweede voertuig, gemiddeld</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Closing: {names}.</source>
      <translation>Sluiting: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Opening: {names}.</source>
      <translation>Opening: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Past calls are replayed, with every vehicle crewed and starting from its station.</source>
      <translation>Eerdere meldingen worden nagespeeld, waarbij elk voertuig bemand is en vanaf zijn kazerne vertrekt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Each station is taken to have one vehicle today.</source>
      <translation>Aangenomen is dat elke kazerne nu één voertuig heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>A zone is the area nearest to one of today's stations.</source>
      <translation>Een zone is het gebied dat het dichtst bij een van de huidige kazernes ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>A station with no records is taken to turn out like an average one.</source>
      <translation>Voor een kazerne zonder registraties is een gemiddelde uitruktijd aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>A new station is taken to turn out no faster than its neighbour.</source>
      <translation>Aangenomen is dat een nieuwe kazerne niet sneller uitrukt dan haar buurkazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>These zones had no calls, so were not judged: {zones}.</source>
      <translation>Deze zones hadden geen meldingen en zijn dus niet beoordeeld: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Distances are straight lines, which know no river or railway.</source>
      <translation>Afstanden zijn hemelsbreed en houden geen rekening met rivier of spoor.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The calls had no time of day, so bursts of them are understated.</source>
      <translation>De meldingen hadden geen tijdstip, dus pieken worden onderschat.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>In times and the share on time, each call counts by its weight.</source>
      <translation>In de tijden en het aandeel op tijd telt elke melding naar haar gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time</source>
      <translation>Verschil in gem. tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Mean time (minutes)</source>
      <translation>Gem. tijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Stations and vehicles</source>
      <translation>Kazernes en voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Costs, crews and buildings were not considered.</source>
      <translation>Kosten, ploegen en gebouwen zijn niet meegewogen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>How sure are the times?</source>
      <translation>Hoe zeker zijn de tijden?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The best other layout, which is not advised</source>
      <translation>De beste andere spreiding, die niet wordt geadviseerd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The tables below are about this layout.</source>
      <translation>De tabellen hieronder gaan over deze spreiding.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The changes, in order of worth</source>
      <translation>De wijzigingen, de waardevolste eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Step</source>
      <translation>Stap</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(new vehicle)</source>
      <translation>(nieuw voertuig)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Change in mean (s)</source>
      <translation>Verschil in gem. (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>In all (s)</source>
      <translation>Totaal (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time (percentage points)</source>
      <translation>Op tijd (procentpunten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>A row is one vehicle, and its effect is an estimate that counts the rows above as done. The order weighs the second vehicle too. Stopping halfway may break a limit that the whole layout meets.</source>
      <translation>Een rij is één voertuig, en het effect is een schatting die de rijen erboven als uitgevoerd telt. De volgorde weegt ook het tweede voertuig mee. Halverwege stoppen kan een grens schenden waaraan de hele spreiding wel voldoet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>What a vehicle more or fewer buys</source>
      <translation>Wat een voertuig meer of minder oplevert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Best layout found</source>
      <translation>Beste gevonden spreiding</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (s)</source>
      <translation>Gem. tijd (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>This layout</source>
      <translation>Deze spreiding</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Against one fewer (s)</source>
      <translation>T.o.v. één minder (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is this curve, plus a correction for the station and one for the neighbourhood, all learnt from the records.</source>
      <translation>De tijd naar een plaats is deze curve, plus een correctie voor de kazerne en een voor de buurt, alle geleerd uit de registraties.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is assumed to follow this line, at a typical station.</source>
      <translation>Aangenomen is dat de tijd naar een plaats deze lijn volgt, bij een doorsnee kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>How the times were computed</source>
      <translation>Hoe de tijden zijn berekend</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The calls were replayed in order of time. Each got the fastest vehicle that was neither at another call nor away, and waited if all were busy. Today and the proposal met the same calls and the same luck.</source>
      <translation>De meldingen zijn in tijdsvolgorde nagespeeld. Elke kreeg het snelste voertuig dat niet bij een andere melding of afwezig was, en wachtte als alle bezet waren. De huidige situatie en het voorstel kregen dezelfde meldingen en hetzelfde toeval.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Expected time</source>
      <translation>Verwachte tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Drive (minutes)</source>
      <translation>Rijtijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Straight line (km)</source>
      <translation>Hemelsbreed (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The test on later calls</source>
      <translation>De toets op latere meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The model was learnt on the calls before {day}, and compared with {count:,} later records in {zones:,} zone(s). The root mean square error of the zones' means is {error}. Chance alone would give a perfect model about {chance}.</source>
      <translation>Het model is geleerd op de meldingen vóór {day} en vergeleken met {count:,} latere registraties in {zones:,} zone(s). De RMS-fout van de zonegemiddelden is {error}. Door toeval alleen zou een perfect model op ongeveer {chance} uitkomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen mean (minutes)</source>
      <translation>Voorspeld gemiddelde (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Recorded mean (minutes)</source>
      <translation>Geregistreerd gemiddelde (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen exactly</source>
      <translation>Exact voorspeld</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>So this plan does not make help come sooner: it only evens out the work.</source>
      <translation>Met dit plan komt hulp dus niet sneller: het verdeelt alleen het werk gelijkmatiger.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>A polygon for each station, with the station's attributes and its area in km².</source>
      <translation>Een polygoon per kazerne, met de attributen van de kazerne en de oppervlakte in km².</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Area (km²)</source>
      <translation>Oppervlakte (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Adaptive kernel</source>
      <translation>Adaptieve kernel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>A kernel spreads each incident over its surroundings, to even out chance. The adaptive one spreads less in towns, and more in the countryside.</source>
      <translation>Een kernel spreidt elk incident over zijn omgeving, om toeval uit te middelen. De adaptieve spreidt minder in steden en meer op het platteland.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth selector</source>
      <translation>Keuze van de bandbreedte</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How the amount of smoothing is chosen. Cross-validation suits most areas. CvL is the paper's recipe, and smooths too much where the area holds water or empty land.</source>
      <translation>Hoe de mate van afvlakking wordt gekozen. Kruisvalidatie past bij de meeste gebieden. CvL is het recept uit het artikel, en vlakt te veel af als het gebied water of leeg land bevat.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cross-validation</source>
      <translation>Kruisvalidatie</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cronie and van Lieshout (CvL)</source>
      <translation>Cronie en Van Lieshout (CvL)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How far a typical incident is spread. Left empty, it is chosen from the data.</source>
      <translation>Hoe ver een doorsnee incident wordt gespreid. Indien leeg wordt dit uit de gegevens gekozen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth (m)</source>
      <translation>Pilotbandbreedte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>The smoothing of the first pass, which tells town from countryside for the adaptive kernel. Left empty, it is chosen from the data.</source>
      <translation>De afvlakking van de eerste ronde, die voor de adaptieve kernel stad van platteland onderscheidt. Indien leeg wordt ze uit de gegevens gekozen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Smoothed per address</source>
      <translation>Afgevlakt per adres</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Only this many incidents at one spot are spread. The rest count where they are, so a care home's calls stay with its own station. 0 spreads them all.</source>
      <translation>Slechts zoveel incidenten op één plek worden gespreid. De rest telt ter plekke, zodat de meldingen van een verzorgingshuis bij de eigen kazerne blijven. Bij 0 worden alle gespreid.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth used (m)</source>
      <translation>Gebruikte bandbreedte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth used (m)</source>
      <translation>Gebruikte pilotbandbreedte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents used</source>
      <translation>Gebruikte incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents unusable or outside the area</source>
      <translation>Incidenten onbruikbaar of buiten het gebied</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Total risk</source>
      <translation>Totaal risico</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth: {metres:,.0f} m.</source>
      <translation>Pilotbandbreedte: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth: {metres:,.0f} m.</source>
      <translation>Bandbreedte: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents recorded</source>
      <translation>Geregistreerde incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk per year</source>
      <translation>Risico per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk (whole period)</source>
      <translation>Risico (hele periode)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, low end (90%)</source>
      <translation>Risico, ondergrens (90%)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, high end (90%)</source>
      <translation>Risico, bovengrens (90%)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The whole fleet to share out. At 0, it is the sum of "Vehicles today".</source>
      <translation>Het hele te verdelen wagenpark. Bij 0 is het de som van "Huidige voertuigen".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles (0: as many as today)</source>
      <translation>Voertuigen (0: evenveel als nu)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Enter the size of the fleet in "Vehicles", or choose "Vehicles today" to keep it.</source>
      <translation>Vul bij "Voertuigen" de omvang van het wagenpark in, of kies "Huidige voertuigen" om die te behouden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle</source>
      <translation>Hoogste risico per voertuig</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Vehicles today</source>
      <translation>Huidige voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Each station's vehicles now. With it you see what changes, and what that gains.</source>
      <translation>De voertuigen die elke kazerne nu heeft. Hiermee ziet u wat er verandert en wat dat oplevert.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>Minimum vehicles</source>
      <translation>Minimum aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The fewest that each station must have. Empty means 1.</source>
      <translation>Wat elke kazerne minstens moet hebben. Leeg betekent 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>Maximum vehicles (bays)</source>
      <translation>Maximum aantal voertuigen (stallingsplaatsen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The most that each station can hold. Empty means no limit.</source>
      <translation>Wat elke kazerne hoogstens kan stallen. Leeg betekent geen limiet.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>Most vehicles to move</source>
      <translation>Maximaal te verplaatsen voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>At most this many leave their station. It needs "Vehicles today".</source>
      <translation>Hoogstens zoveel verlaten hun kazerne. Vereist "Huidige voertuigen".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Objective</source>
      <translation>Doel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The second uses Erlang's loss formula. It ignores help from neighbouring stations, and needs risk per year from all call types to mean much.</source>
      <translation>Het tweede gebruikt de verliesformule van Erlang. Het negeert bijstand van buurkazernes, en zegt pas veel met risico per jaar uit alle soorten meldingen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Lowest maximum risk per vehicle</source>
      <translation>Laagste maximale risico per voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Fewest incidents that find every vehicle busy</source>
      <translation>Minste incidenten waarbij elk voertuig bezet is</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>On average. It gives the chance that all are busy; risk must be per year.</source>
      <translation>Gemiddeld. Hieruit volgt de kans dat alle bezet zijn; het risico moet per jaar zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Order of vehicles</source>
      <translation>Volgorde van voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>A row for each vehicle beyond the minimum, in the order they were handed out.</source>
      <translation>Een rij voor elk voertuig boven het minimum, in de volgorde van toewijzing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Moves</source>
      <translation>Verplaatsingen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Which vehicles go where, the most valuable move first. It needs "Vehicles today".</source>
      <translation>Welke voertuigen waarheen gaan, de waardevolste verplaatsing eerst. Vereist "Huidige voertuigen".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle: {load:,.2f}, at {name}.</source>
      <translation>Hoogste risico per voertuig: {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today it is {load:,.2f}, at {name}.</source>
      <translation>Nu is het {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Risk per vehicle</source>
      <translation>Risico per voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in vehicles</source>
      <translation>Verschil in voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance that all are busy</source>
      <translation>Kans dat alle bezet zijn</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, low end (90%)</source>
      <translation>Voertuigen, ondergrens (90%)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, high end (90%)</source>
      <translation>Voertuigen, bovengrens (90%)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance of the same number</source>
      <translation>Kans op hetzelfde aantal</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>From (empty: new)</source>
      <translation>Van (leeg: nieuw)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>To (empty: withdrawn)</source>
      <translation>Naar (leeg: uit dienst)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Its vehicles after</source>
      <translation>Voertuigen daar erna</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Keep today's layout.</source>
      <translation>Behoud de huidige spreiding.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>No layout was found that does better than today's.</source>
      <translation>Er is geen spreiding gevonden die het beter doet dan de huidige.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The search found another, but no clear gain when that was put to the test.</source>
      <translation>De zoektocht vond een andere, maar bij toetsing gaf die geen duidelijke winst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The search found no better one within your limits.</source>
      <translation>De zoektocht vond binnen uw grenzen geen betere.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The share on time goes from {today} to {then}.</source>
      <translation>Het aandeel op tijd gaat van {today} naar {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Open {names}.</source>
      <translation>Open {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>Close {names}.</source>
      <translation>Sluit {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The calls are too few to test the choice, so its gain may be luck.</source>
      <translation>Er zijn te weinig meldingen om de keuze te toetsen, dus de winst kan toeval zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>On half of the calls alone, the search kept today's layout.</source>
      <translation>Op alleen de helft van de meldingen behield de zoektocht de huidige spreiding.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>In a test on calls that the search had not seen, the mean changed by {change}.</source>
      <translation>In een toets op meldingen die de zoektocht niet had gezien, veranderde het gemiddelde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The share on time changed by {points} ± {margin} percentage points.</source>
      <translation>Het aandeel op tijd veranderde met {points} ± {margin} procentpunt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The slowest zone changed by {change}.</source>
      <translation>De traagste zone veranderde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The second vehicle's mean changed by {change}.</source>
      <translation>Het gemiddelde van het tweede voertuig veranderde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>A search flatters itself. So to test it, it was also run on the calls before {day} alone, and that layout was tried on the {count:,} later ones.</source>
      <translation>Een zoektocht rekent zich rijk. Als toets is ze daarom ook uitgevoerd op alleen de meldingen vóór {day}, en die spreiding is beproefd op de {count:,} latere.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>So the figures here are probably too good.</source>
      <translation>De cijfers hier zijn dus waarschijnlijk te gunstig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>No limit was set on how slow a zone may get.</source>
      <translation>Er is geen grens gesteld aan hoe traag een zone mag worden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>No zone's mean was allowed to exceed {limit}.</source>
      <translation>Het gemiddelde mocht in geen enkele zone boven {limit} komen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/advice.py" />
      <source>The layers and figures show the best other layout, which is not advised: {actions} The field "advised" holds today's vehicles.</source>
      <translation>De lagen en cijfers tonen de beste andere spreiding, die niet wordt geadviseerd: {actions} Het veld "advised" bevat de huidige voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Recorded times take its place.</source>
      <translation>Geregistreerde tijden komen hiervoor in de plaats.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>Share of time away</source>
      <translation>Aandeel tijd afwezig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From 0 to 1: how often a vehicle is at training, at repairs, or at a call that the records lack. Left empty, it is learnt from the records, or else 0.2.</source>
      <translation>Van 0 tot 1: hoe vaak een voertuig op oefening is, in reparatie, of bij een melding die in de registraties ontbreekt. Indien leeg wordt het uit de registraties geleerd, of anders 0.2.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>Call handling (minutes)</source>
      <translation>Verwerkingstijd meldkamer (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the call until the alarm at the station.</source>
      <translation>Van de melding tot het alarm op de kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Turnout time (minutes)</source>
      <translation>Uitruktijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the alarm until the vehicle leaves.</source>
      <translation>Van het alarm tot het voertuig vertrekt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Each station's turnout time (minutes)</source>
      <translation>Uitruktijd per kazerne (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Volunteers take longer. Where it is empty, the general time holds.</source>
      <translation>Vrijwilligers hebben langer nodig. Waar dit leeg is, geldt de algemene tijd.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>Speed in a straight line (km/h)</source>
      <translation>Snelheid hemelsbreed (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Used without roads.</source>
      <translation>Gebruikt als er geen wegen zijn.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>Scatter of times</source>
      <translation>Variatie in tijden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>How far real times spread around the expected one, as a share of it.</source>
      <translation>Hoe ver echte tijden rond de verwachte tijd variëren, als aandeel daarvan.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>a new site</source>
      <translation>een nieuwe locatie</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>{minutes:,} min {seconds} s</source>
      <translation>{minutes:,} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>Today the first vehicle takes {mean} on average.</source>
      <translation>Nu doet het eerste voertuig er gemiddeld {mean} over.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>On average, the first vehicle still takes {mean}.</source>
      <translation>Het eerste voertuig doet er gemiddeld nog steeds {mean} over.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>On average, the first vehicle comes {change} later: in {mean}, not {today}.</source>
      <translation>Het eerste voertuig komt gemiddeld {change} later: na {mean} in plaats van {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>On average, the first vehicle comes {change} sooner: in {mean}, not {today}.</source>
      <translation>Het eerste voertuig komt gemiddeld {change} eerder: na {mean} in plaats van {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>No zone loses {seconds} s or more on average.</source>
      <translation>Geen enkele zone levert gemiddeld {seconds} s of meer in.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hulp komt later in {count:,} van de {total:,} zones, met {share:.1%} van de meldingen: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>No zone gains {seconds} s or more.</source>
      <translation>Geen enkele zone wint {seconds} s of meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hulp komt eerder in {count:,} van de {total:,} zones, met {share:.1%} van de meldingen: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The slowest zones: {zones}.</source>
      <translation>De traagste zones: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The slowest zone stays {name}, at {mean}.</source>
      <translation>De traagste zone blijft {name}, met {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The slowest zone stays {name}, and goes from {today} to {mean}.</source>
      <translation>De traagste zone blijft {name}, en gaat van {today} naar {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.</source>
      <translation>De traagste zone is dan {name}, met {mean}. Nu is dat {name_today}, met {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The vehicles go from {today:,} to {then:,}.</source>
      <translation>Het aantal voertuigen gaat van {today:,} naar {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The open stations go from {today:,} to {then:,}.</source>
      <translation>Het aantal open kazernes gaat van {today:,} naar {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The times were learnt from {count:,} recorded responses.</source>
      <translation>De tijden zijn geleerd uit {count:,} geregistreerde uitrukken.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>No zone has enough of them to test that.</source>
      <translation>Geen enkele zone heeft er genoeg om dat te toetsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>As a test, the calls before {day} were used to foresee the later ones. A zone's mean was typically {error} off; assuming that nothing changes gives {before}.</source>
      <translation>Als toets zijn met de meldingen vóór {day} de latere voorspeld. Een zonegemiddelde zat er doorgaans {error} naast; aannemen dat niets verandert geeft {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>That tests today's layout. The effect of a change is less sure.</source>
      <translation>Dat toetst de huidige spreiding. Het effect van een wijziging is minder zeker.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>Going by the records, a vehicle is away for other duties {share:.0%} of the time.</source>
      <translation>Volgens de registraties is een voertuig {share:.0%} van de tijd afwezig voor andere taken.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>A vehicle is assumed to be away for other duties {share:.0%} of the time.</source>
      <translation>Aangenomen is dat een voertuig {share:.0%} van de tijd afwezig is voor andere taken.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The station on record is nearly always the fastest one. If that field holds the district, and not who came, leave it out: it hides what a second vehicle at a station is worth.</source>
      <translation>De geregistreerde kazerne is bijna altijd de snelste. Bevat dat veld het district, en niet wie er kwam, laat het dan weg: het verbergt wat een tweede voertuig op een kazerne waard is.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>These times rest on assumptions about turnout and speed, and were not checked against any recorded time. Take them as a rough guide.</source>
      <translation>Deze tijden berusten op aannames over uitruktijd en snelheid, en zijn aan geen enkele geregistreerde tijd getoetst. Zie ze als ruwe indicatie.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The model did poorly in its test on the records: use it with care.</source>
      <translation>Het model deed het slecht in de toets op de registraties: gebruik het voorzichtig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The calls are too few to tell the change in the mean from chance.</source>
      <translation>Er zijn te weinig meldingen om het verschil in het gemiddelde van toeval te onderscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>Some neighbourhoods lose more: up to {change}, near {station}.</source>
      <translation>Sommige buurten leveren meer in: tot {change}, bij {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>There is no second vehicle any more.</source>
      <translation>Er is geen tweede voertuig meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/findings.py" />
      <source>The second vehicle loses more, most of all in {zones}.</source>
      <translation>Het tweede voertuig levert meer in, vooral in {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/new_stations.py" />
      <source>New site {number}</source>
      <translation>Nieuwe locatie {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/of_plan.py" />
      <source>Response times need dates, station points and today's vehicles.</source>
      <translation>Voor opkomsttijden zijn datums, kazernepunten en de huidige voertuigen nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/of_plan.py" />
      <source>Response times were not computed. {cause}</source>
      <translation>Opkomsttijden zijn niet berekend. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of response times</source>
      <translation>Kaart van opkomsttijden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes that the first vehicle is expected to take.</source>
      <translation>Een raster van de minuten die het eerste voertuig naar verwachting nodig heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of the change</source>
      <translation>Kaart van het verschil</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes by which it comes later than today, or sooner.</source>
      <translation>Een raster van de minuten die het later komt dan nu, of eerder.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Response times by zone</source>
      <translation>Opkomsttijden per zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Each zone's times, today and as proposed.</source>
      <translation>De tijden van elke zone, nu en volgens het voorstel.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>90th percentile (minutes)</source>
      <translation>90e percentiel (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Share on time</source>
      <translation>Aandeel op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Second vehicle (minutes)</source>
      <translation>Tweede voertuig (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, today</source>
      <translation>{figure}, nu</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Typical error of a zone's mean in the test (minutes)</source>
      <translation>Typische fout van een zonegemiddelde in de toets (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year, today</source>
      <translation>Meldingen per jaar, nu</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy, today</source>
      <translation>Aandeel tijd bezet, nu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Change in mean time (minutes)</source>
      <translation>Verschil in gem. tijd (minuten)</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>Most stations open</source>
      <translation>Maximum aantal open kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>New ones included. Left empty, there is no limit.</source>
      <translation>Inclusief nieuwe. Indien leeg is er geen limiet.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>New stations</source>
      <translation>Nieuwe kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>How many it may add, anywhere in the area. With roads, they lie on one.</source>
      <translation>Hoeveel er bij mogen komen, overal in het gebied. Met wegen liggen ze aan een weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>At most this many leave their station, those that are withdrawn included.</source>
      <translation>Hoogstens zoveel verlaten hun kazerne, inclusief die uit dienst gaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>The fewest that each station must have. Empty means 0, so it may close.</source>
      <translation>Wat elke kazerne minstens moet hebben. Leeg betekent 0, dus ze mag sluiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>The most that each station can hold. A new one holds as many as the largest.</source>
      <translation>Wat elke kazerne hoogstens kan stallen. Een nieuwe stalt evenveel als de grootste.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>With the last two, the mean time only settles what they leave open.</source>
      <translation>Bij de laatste twee beslist de gemiddelde tijd alleen wat zij openlaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>Shortest mean time</source>
      <translation>Kortste gemiddelde tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>Most calls on time</source>
      <translation>Meeste meldingen op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>Fastest slowest zone</source>
      <translation>Traagste zone zo snel mogelijk</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>Weight of the second vehicle</source>
      <translation>Gewicht van het tweede voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>How much its mean time counts beside the first's. At 0, only the first counts.</source>
      <translation>Hoe zwaar zijn gemiddelde tijd telt naast die van het eerste. Bij 0 telt alleen het eerste.</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>Slowest zone allowed (minutes)</source>
      <translation>Traagste toegestane zone (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>No zone's mean may be slower. Left empty, today's slowest; at 0, no limit.</source>
      <translation>Geen enkel zonegemiddelde mag trager zijn. Indien leeg de traagste van nu; bij 0 geen limiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Time limit (seconds)</source>
      <translation>Tijdslimiet (seconden)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/search.py" />
      <source>For the search. The log says if it was cut short.</source>
      <translation>Voor de zoektocht. Het log meldt of die is afgebroken.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/setting.py" />
      <source>Each station's vehicles now; 0 is a site with none. Without it, each has one.</source>
      <translation>De voertuigen die elke kazerne nu heeft; 0 is een locatie zonder. Zonder dit veld heeft elke er één.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/setting.py" />
      <source>{count:,} call(s) have no time of day, and got one at random. That understates bursts of calls, when vehicles run short.</source>
      <translation>{count:,} melding(en) hebben geen tijdstip en kregen een willekeurig tijdstip. Dat onderschat pieken in meldingen, wanneer er voertuigen tekort zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Stations with their risk</source>
      <translation>Kazernes met hun risico</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>A layer or table with a row per station. CSV and XLSX files work as they are.</source>
      <translation>Een laag of tabel met een rij per kazerne. CSV- en XLSX-bestanden werken direct.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Each station's expected incidents.</source>
      <translation>De verwachte incidenten per kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The last row's risk is the sum of the others. If it is a total, remove it.</source>
      <translation>Het risico van de laatste rij is de som van de andere. Verwijder de rij als het een totaal is.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The input's rows, with the allocation added.</source>
      <translation>De rijen van de invoer, met de verdeling erbij.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents a year</source>
      <translation>incidenten per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents over the whole period</source>
      <translation>incidenten in de hele periode</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents a year</source>
      <translation>gewogen incidenten per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents over the whole period</source>
      <translation>gewogen incidenten in de hele periode</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>Risk, in {unit}</source>
      <translation>Risico, in {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The professionals to share out: those on one shift, or with "People per seat", the whole payroll.</source>
      <translation>Het te verdelen beroepspersoneel: dat van één dienst, of met "Personen per zitplaats" de hele formatie.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Crew size</source>
      <translation>Ploeggrootte</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The people that one vehicle needs.</source>
      <translation>Het aantal personen dat één voertuig nodig heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Role</source>
      <translation>Functie</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Seats per crew</source>
      <translation>Zitplaatsen per ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People</source>
      <translation>Personen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each station's volunteers. They fill seats at that station only.</source>
      <translation>De vrijwilligers van elke kazerne. Zij vullen alleen zitplaatsen op die kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteer turnout</source>
      <translation>Opkomst vrijwilligers</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The share of volunteers who come when called, from 0 to 1. People are rounded down.</source>
      <translation>Het aandeel vrijwilligers dat bij alarm opkomt, van 0 tot 1. Er wordt naar beneden afgerond.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People per seat</source>
      <translation>Personen per zitplaats</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People on the payroll to keep one seat filled, with shifts, leave, training and legal working hours.</source>
      <translation>Personen in de formatie om één zitplaats gevuld te houden, met diensten, verlof, opleiding en wettelijke arbeidstijden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Roles</source>
      <translation>Functies</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>From most to least qualified. A person can fill their own role or a later one, and volunteers fill the last. It replaces "Staff" and "Crew size".</source>
      <translation>Van hoogst naar laagst gekwalificeerd. Iemand kan de eigen functie of een latere vervullen, en vrijwilligers vervullen de laatste. Vervangt "Personeel" en "Ploeggrootte".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Order of staff</source>
      <translation>Volgorde van personeel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row for each person on duty beyond the first crews, in the order handed out.</source>
      <translation>Een rij voor elke dienstdoende persoon boven de eerste ploegen, in de volgorde van toewijzing.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff per role</source>
      <translation>Personeel per functie</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row per station and role.</source>
      <translation>Een rij per kazerne en functie.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Highest risk per crewed vehicle</source>
      <translation>Hoogste risico per bemand voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff for whom no seat is left</source>
      <translation>Personeel waarvoor geen zitplaats over is</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each row of "Roles" takes a name, the seats per crew and the people, such as driver, 1, 40. It holds: {rows}.</source>
      <translation>In elke rij van "Functies" horen een naam, de zitplaatsen per ploeg en de personen, zoals chauffeur, 1, 40. Er staat: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>"Roles" is filled in, so "Staff" and "Crew size" are not used.</source>
      <translation>"Functies" is ingevuld, dus "Personeel" en "Ploeggrootte" worden niet gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>{crewed:,} vehicles have a full crew. Highest risk per crewed vehicle: {load:,.2f}, at {name}.</source>
      <translation>{crewed:,} voertuigen hebben een volle ploeg. Hoogste risico per bemand voertuig: {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The role that limits the plan is "{role}".</source>
      <translation>De functie die het plan beperkt, is "{role}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Surplus: {count:,} staff are left, who can keep no further seat filled.</source>
      <translation>Overschot: er blijven {count:,} personeelsleden over, die geen extra zitplaats gevuld kunnen houden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>With the same people on today's vehicles it is {load:,.2f}, at {name}.</source>
      <translation>Met dezelfde mensen op de huidige voertuigen is het {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>No crew follows {count:,} of the vehicles that the plan moves or adds: that would take {people:,} more staff.</source>
      <translation>Voor {count:,} van de voertuigen die het plan verplaatst of toevoegt, is er geen ploeg: dat zou {people:,} extra personeelsleden vragen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff on duty</source>
      <translation>Dienstdoend personeel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers who turn out</source>
      <translation>Vrijwilligers die opkomen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Vehicles with a full crew</source>
      <translation>Voertuigen met een volle ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People beyond the last full crew</source>
      <translation>Personen boven de laatste volle ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Risk per crewed vehicle</source>
      <translation>Risico per bemand voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Its staff on duty after</source>
      <translation>Dienstdoend personeel daar erna</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/study.py" />
      <source>No service area was given, so one of {km2:,.0f} km² was drawn around the incidents and stations, without far strays. It may hold water, or a neighbour's ground.</source>
      <translation>Er is geen werkgebied opgegeven, dus is er een van {km2:,.0f} km² getekend rond de incidenten en kazernes, zonder verre uitschieters. Het kan water of grondgebied van buren bevatten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Test the method on past years</source>
      <translation>Methode toetsen op eerdere jaren</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Shows how well each way of estimating risk would have foreseen your own incidents.
It splits them into periods, estimates from each, and scores against the next. Each estimate is scaled to the next period's total, so that trends do not mask the comparison. An incomplete last period is left out.
Lower scores are better, and the log says when the differences are within noise.</source>
      <translation>Toont hoe goed elke manier om risico te schatten uw eigen incidenten had voorspeld.
Ze worden in perioden verdeeld; uit elke periode volgt een schatting, die aan de volgende wordt getoetst. Elke schatting wordt geschaald naar het totaal van de volgende periode, zodat trends de vergelijking niet vertroebelen. Een onvolledige laatste periode wordt weggelaten.
Lagere scores zijn beter, en het log meldt wanneer de verschillen binnen de ruis vallen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Months per period</source>
      <translation>Maanden per periode</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Use as many months as you would base a plan on.</source>
      <translation>Gebruik zoveel maanden als waarop u een plan zou baseren.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>With a fleet, it also gives the highest load that each plan would have met.</source>
      <translation>Met een wagenpark krijgt u ook de hoogste belasting die elk plan had gehad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A row for each method.</source>
      <translation>Een rij per methode.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A page to print or send: the verdict and the scores.</source>
      <translation>Een pagina om af te drukken of te versturen: het oordeel en de scores.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method with the smallest error</source>
      <translation>Methode met de kleinste fout</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Typical error per catchment (RMSE)</source>
      <translation>Typische fout per verzorgingsgebied (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Draw catchments in straight lines</source>
      <translation>Verzorgingsgebieden hemelsbreed tekenen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Gives each place in the service area to its nearest station, as the crow flies.
The catchments (Voronoi cells) cover the area without gaps. Stations on the same spot get the same catchment. A station that is nearest to no part of the area keeps its row, without a polygon.</source>
      <translation>Wijst elke plaats in het werkgebied toe aan de hemelsbreed dichtstbijzijnde kazerne.
De verzorgingsgebieden (Voronoi-cellen) bedekken het gebied zonder gaten. Kazernes op dezelfde plek krijgen hetzelfde verzorgingsgebied. Een kazerne die voor geen enkel deel van het gebied de dichtstbijzijnde is, houdt haar rij, zonder polygoon.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Allocate crews</source>
      <translation>Ploegen verdelen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Shares out staff so that the highest risk per crewed vehicle is as low as possible.
A vehicle runs only with a full crew. Every station gets one crew, and each further one goes where the load is highest. People who complete no crew are spares.
Volunteers, shifts and roles are among the advanced parameters.</source>
      <translation>Verdeelt personeel zo dat het hoogste risico per bemand voertuig zo laag mogelijk is.
Een voertuig rijdt alleen met een volle ploeg. Elke kazerne krijgt één ploeg, en elke volgende gaat naar waar de belasting het hoogst is. Wie geen ploeg compleet maakt, is reserve.
Vrijwilligers, diensten en functies staan bij de geavanceerde parameters.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Each station's vehicles.</source>
      <translation>De voertuigen van elke kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Crew allocation</source>
      <translation>Verdeling van ploegen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Map risk per km²</source>
      <translation>Risico per km² in kaart brengen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Makes a heatmap whose values mean something: expected incidents per km².
The amount of smoothing is chosen from the data, and no risk leaks over the area's edge. Each cell holds an average, so values times cell area add up to the total risk at any cell size. Cells wholly outside the area are NoData.</source>
      <translation>Maakt een heatmap waarvan de waarden iets betekenen: verwachte incidenten per km².
De mate van afvlakking wordt uit de gegevens gekozen, en er lekt geen risico over de rand van het gebied. Elke cel bevat een gemiddelde, dus waarden maal celoppervlakte tellen bij elke celgrootte op tot het totale risico. Cellen geheel buiten het gebied zijn NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Risk per km²</source>
      <translation>Risico per km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>A raster in the area's CRS if that is true to scale, else in a local one.</source>
      <translation>Een raster in het CRS van het gebied als dat schaalgetrouw is, anders in een lokaal CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Cell size: {metres:g} m.</source>
      <translation>Celgrootte: {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Choose stations and vehicles</source>
      <translation>Kazernes en voertuigen kiezen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Finds the stations and vehicles that give the best response times: which to close, where to build, or the few best moves.
Choose your calls and stations, and set your limits. A station with 0 vehicles today is a site that may open. By default no zone may get slower than today's slowest.
The choice is tested on calls that the search never saw. Where it gains nothing there, the advice is to keep today's layout.
The field "vehicles" always holds the best layout found, and "advised" holds the advice. In a model, pass that one on.</source>
      <translation>Zoekt de kazernes en voertuigen die de beste opkomsttijden geven: welke te sluiten, waar te bouwen, of de paar beste verplaatsingen.
Kies uw meldingen en kazernes, en stel uw grenzen in. Een kazerne met nu 0 voertuigen is een locatie die open mag gaan. Standaard mag geen zone trager worden dan de traagste van nu.
De keuze wordt getoetst op meldingen die de zoektocht nooit heeft gezien. Levert ze daar niets op, dan is het advies de huidige spreiding te behouden.
Het veld "vehicles" bevat altijd de beste gevonden spreiding, en "advised" het advies. Geef in een model dat laatste veld door.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Layout</source>
      <translation>Spreiding</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The stations with their vehicles, and a row at the end for each new one.</source>
      <translation>De kazernes met hun voertuigen, en onderaan een rij voor elke nieuwe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>A row for each vehicle that moves, in order of worth.</source>
      <translation>Een rij voor elk verplaatst voertuig, de waardevolste verplaatsing eerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Times by size of fleet</source>
      <translation>Tijden naar omvang van het wagenpark</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>What up to three vehicles more or fewer would give.</source>
      <translation>Wat tot drie voertuigen meer of minder zouden opleveren.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>A page to print or send: the recommendation and its evidence.</source>
      <translation>Een pagina om af te drukken of te versturen: het advies en de onderbouwing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The advice is to keep today's layout</source>
      <translation>Het advies is de huidige spreiding te behouden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Vehicles advised</source>
      <translation>Geadviseerde voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan vehicles and crews</source>
      <translation>Voertuigen en ploegen plannen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Estimates each station's risk from past incidents, then shares out vehicles and crews so that the most burdened one carries as little as possible.
Choose your incidents, stations and service area, and enter your fleet. Add staff to plan crews too. Risk means the incidents to expect in a station's catchment, and load means risk per vehicle.
You get a map, tables, and a report that says how sure the plan is and what it gains. No data at hand? Run "Make a sample region" first.</source>
      <translation>Schat het risico van elke kazerne uit eerdere incidenten, en verdeelt dan voertuigen en ploegen zo dat de zwaarst belaste zo weinig mogelijk draagt.
Kies uw incidenten, kazernes en werkgebied, en vul uw wagenpark in. Voeg personeel toe om ook ploegen te plannen. Risico betekent de te verwachten incidenten in het verzorgingsgebied van een kazerne, en belasting betekent risico per voertuig.
U krijgt een kaart, tabellen en een rapport dat zegt hoe zeker het plan is en wat het oplevert. Geen gegevens bij de hand? Voer eerst "Voorbeeldregio maken" uit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>A catchment for each station, with its risk, vehicles and staff.</source>
      <translation>Een verzorgingsgebied per kazerne, met risico, voertuigen en personeel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan on the stations</source>
      <translation>Plan op de kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>The same fields on the station points, to pass to "Predict response times".</source>
      <translation>Dezelfde velden op de kazernepunten, om door te geven aan "Opkomsttijden voorspellen".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>"Plan on the stations" needs station points. With districts, skip that output.</source>
      <translation>Voor "Plan op de kazernes" zijn kazernepunten nodig. Sla die uitvoer over bij districten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>No crews were planned. For volunteers alone, set "Staff" to 0.</source>
      <translation>Er zijn geen ploegen gepland. Zet "Personeel" op 0 voor alleen vrijwilligers.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>How often vehicles are busy follows from the risk per year. Choose an "Incident date", or enter "Years covered".</source>
      <translation>Hoe vaak voertuigen bezet zijn, volgt uit het risico per jaar. Kies een "Incidentdatum" of vul "Aantal jaren" in.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Predict response times</source>
      <translation>Opkomsttijden voorspellen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Tells how much sooner or later help would come in each zone, if you moved vehicles, or opened or closed stations.
It replays your past calls twice: with today's vehicles, and with those you propose. Put both numbers in fields of the stations; 0 closes a station. Give all the calls that these vehicles answer, since each keeps one busy.
If your records hold the real response times, choose that field. The times are then learnt from them and tested on them, and the report says how far to trust the result.</source>
      <translation>Toont hoeveel eerder of later hulp in elke zone zou komen als u voertuigen verplaatst, of kazernes opent of sluit.
Uw eerdere meldingen worden twee keer nagespeeld: met de huidige voertuigen en met de voertuigen die u voorstelt. Zet beide aantallen in velden van de kazernes; 0 sluit een kazerne. Geef alle meldingen op waarvoor deze voertuigen uitrukken, want elke houdt er een bezet.
Bevatten uw registraties de werkelijke opkomsttijden, kies dan dat veld. De tijden worden er dan uit geleerd en aan getoetst, en het rapport zegt in hoeverre het resultaat te vertrouwen is.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Vehicles proposed</source>
      <translation>Voorgestelde voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Each station's vehicles in the proposal; 0 closes it. Without it, today's.</source>
      <translation>De voertuigen van elke kazerne in het voorstel; 0 sluit haar. Zonder dit veld de huidige.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Stations under the proposal</source>
      <translation>Kazernes volgens het voorstel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>The stations, with their calls and busy share, today and as proposed.</source>
      <translation>De kazernes, met hun meldingen en aandeel tijd bezet, nu en volgens het voorstel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>A page to print or send: who gains, who loses, and how much.</source>
      <translation>Een pagina om af te drukken of te versturen: wie wint, wie inlevert en hoeveel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>{what} is empty, so as today, for: {rows}.</source>
      <translation>{what} is leeg, dus zoals nu, voor: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimate risk per catchment</source>
      <translation>Risico per verzorgingsgebied schatten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimates how many incidents to expect in each catchment, with a 90% interval.
Past incidents are smoothed to even out chance, and then added up over each catchment. The risks add up to the incidents used. Where catchments overlap they share the risk equally, and incidents in a gap between them count as outside.</source>
      <translation>Schat hoeveel incidenten in elk verzorgingsgebied te verwachten zijn, met een 90%-interval.
Eerdere incidenten worden afgevlakt om toeval uit te middelen, en dan per verzorgingsgebied opgeteld. De risico's tellen op tot de gebruikte incidenten. Waar verzorgingsgebieden overlappen, delen ze het risico gelijk, en incidenten in een gat ertussen tellen als buiten het gebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>The catchments, with the incidents recorded, the risk and its interval.</source>
      <translation>De verzorgingsgebieden, met de geregistreerde incidenten, het risico en het interval daarvan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Risk per catchment</source>
      <translation>Risico per verzorgingsgebied</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Draw catchments by travel time</source>
      <translation>Verzorgingsgebieden op reistijd tekenen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Gives each place in the service area to the station that reaches it soonest by road.
The time is the station's turnout, plus the drive, plus the last stretch from the nearest road. That stretch never crosses a gap in the area, so cut rivers and lakes out of it. Lines join only where they share a vertex.
Use the result as the stations in "Plan vehicles and crews". With main roads alone, it may be no closer to your real districts than straight lines are.</source>
      <translation>Wijst elke plaats in het werkgebied toe aan de kazerne die er over de weg het snelst is.
De tijd is de uitruktijd van de kazerne, plus de rijtijd, plus het laatste stuk vanaf de dichtstbijzijnde weg. Dat stuk steekt nooit een gat in het gebied over, dus knip rivieren en meren eruit. Lijnen sluiten alleen aan waar ze een punt delen.
Gebruik het resultaat als de kazernes in "Voertuigen en ploegen plannen". Met alleen hoofdwegen benadert het uw echte districten mogelijk niet beter dan rechte lijnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Minutes from the alarm until a vehicle leaves. Volunteers take longer.</source>
      <translation>Minuten van het alarm tot een voertuig vertrekt. Vrijwilligers hebben langer nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Travel time</source>
      <translation>Reistijd</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>A raster of the minutes until the first vehicle arrives, turnout included.</source>
      <translation>Een raster van de minuten tot het eerste voertuig aankomt, inclusief uitruktijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Make a sample region</source>
      <translation>Voorbeeldregio maken</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Makes up a region with towns, villages and a lake, to try the plugin without data.
It has four years of incidents, stations with vehicles, bays and volunteers, and roads. None of it is real: it lies in the North Sea. With the defaults, try a plan for 39 vehicles and 200 staff.</source>
      <translation>Verzint een regio met steden, dorpen en een meer, om de plug-in zonder gegevens te proberen.
Ze heeft vier jaar aan incidenten, kazernes met voertuigen, stallingsplaatsen en vrijwilligers, en wegen. Niets ervan is echt: ze ligt in de Noordzee. Probeer bij de standaardwaarden een plan voor 39 voertuigen en 200 personeelsleden.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>How many incidents to make up.</source>
      <translation>Hoeveel incidenten er worden verzonnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The region grows with its stations.</source>
      <translation>De regio groeit mee met het aantal kazernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Seed</source>
      <translation>Startgetal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same seed gives the same region.</source>
      <translation>Hetzelfde startgetal geeft dezelfde regio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample area (made up)</source>
      <translation>Voorbeeldgebied (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The service area, with a lake.</source>
      <translation>Het werkgebied, met een meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample roads (made up)</source>
      <translation>Voorbeeldwegen (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With speed, in km/h.</source>
      <translation>Met snelheid, in km/u.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample incidents (made up)</source>
      <translation>Voorbeeldincidenten (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With date, type, duration in minutes, and the first vehicle's seconds and station.</source>
      <translation>Met datum, type, duur in minuten, en de seconden en kazerne van het eerste voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample stations (made up)</source>
      <translation>Voorbeeldkazernes (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With name, current vehicles, bays, volunteers, turnout in minutes, and a proposal to try.</source>
      <translation>Met naam, huidige voertuigen, stallingsplaatsen, vrijwilligers, uitruktijd in minuten en een voorstel om te proberen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample region (made up)</source>
      <translation>Voorbeeldregio (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>This region is made up. Use it to try the plugin, and for nothing else.</source>
      <translation>Deze regio is fictief. Gebruik haar om de plug-in te proberen, en nergens anders voor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Place special vehicles</source>
      <translation>Speciale voertuigen plaatsen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chooses which stations get a ladder, a wildfire truck or another scarce vehicle.
Use the filter to pick the incidents that need it. The choice gives the shortest mean distance to them or, as an advanced setting, the most risk within a radius. Distances are straight lines.
No other choice is better, unless the log says that time ran out. The outputs keep every station's row, and give the chosen ones a catchment.</source>
      <translation>Kiest welke kazernes een autoladder, een natuurbrandvoertuig of een ander schaars voertuig krijgen.
Kies met het filter de incidenten waarvoor het nodig is. De keuze geeft de kortste gemiddelde afstand daarheen of, als geavanceerde instelling, het meeste risico binnen een straal. Afstanden zijn hemelsbreed.
Geen andere keuze is beter, tenzij het log meldt dat de tijd op was. De uitvoer behoudt de rij van elke kazerne en geeft de gekozen kazernes een verzorgingsgebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The special vehicles to place, one per chosen station.</source>
      <translation>De te plaatsen speciale voertuigen, één per gekozen kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The first serves everyone a little better; the second meets a standard.</source>
      <translation>Het eerste bedient iedereen iets beter; het tweede haalt een norm.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Shortest mean distance</source>
      <translation>Kortste gemiddelde afstand</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Most risk within the radius</source>
      <translation>Meeste risico binnen de straal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Radius (m)</source>
      <translation>Straal (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>How far a vehicle counts as covering.</source>
      <translation>Tot hoe ver een voertuig als dekking telt.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Eligible stations</source>
      <translation>Geschikte kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those with room, by yes, true or 1. Without it, all are eligible.</source>
      <translation>Markeert die met ruimte, met yes, true of 1. Zonder dit veld zijn alle geschikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations that keep theirs</source>
      <translation>Kazernes die het hunne houden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those that must be chosen, by yes, true or 1.</source>
      <translation>Markeert die gekozen moeten worden, met yes, true of 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The search stops after this, with the best choice so far.</source>
      <translation>Hierna stopt de zoektocht, met de beste keuze tot dan toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicles</source>
      <translation>Speciale voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Every station's row. The chosen ones have a vehicle, a catchment and its risk.</source>
      <translation>De rij van elke kazerne. De gekozen kazernes hebben een voertuig, een verzorgingsgebied en het risico daarvan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations chosen</source>
      <translation>Gekozen kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The same rows and fields on the station points, with the chosen ones marked.</source>
      <translation>Dezelfde rijen en velden op de kazernepunten, met de gekozen kazernes gemarkeerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Mean distance, weighted by risk (m)</source>
      <translation>Gemiddelde afstand, gewogen naar risico (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Share of the risk within the radius (0 to 1)</source>
      <translation>Aandeel van het risico binnen de straal (0 tot 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Proven optimality gap (0 to 1)</source>
      <translation>Bewezen marge tot het optimum (0 tot 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chosen: {names}. The mean distance is {metres:,.0f} m.</source>
      <translation>Gekozen: {names}. De gemiddelde afstand is {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>{share:.1%} of the risk lies within the radius.</source>
      <translation>{share:.1%} van het risico ligt binnen de straal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicle</source>
      <translation>Speciaal voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>not chosen</source>
      <translation>niet gekozen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>chosen</source>
      <translation>gekozen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Allocate vehicles</source>
      <translation>Voertuigen verdelen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Shares out a fleet so that the highest load (risk per vehicle) is as low as possible.
Every station gets one vehicle, and each further one goes where the load is highest. No other allocation does better. Given today's vehicles, it moves as few as it can.
The other objective minimises the incidents that find all of their station's vehicles busy. It needs risk per year, from all call types to mean much, and it ignores help from neighbouring stations.</source>
      <translation>Verdeelt een wagenpark zo dat de hoogste belasting (risico per voertuig) zo laag mogelijk is.
Elke kazerne krijgt één voertuig, en elk volgend gaat naar waar de belasting het hoogst is. Geen andere verdeling doet het beter. Zijn de huidige voertuigen opgegeven, dan worden er zo weinig mogelijk verplaatst.
Het andere doel minimaliseert de incidenten waarbij alle voertuigen van hun kazerne bezet zijn. Het vereist risico per jaar, uit alle soorten meldingen om veel te zeggen, en het negeert bijstand van buurkazernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Vehicle allocation</source>
      <translation>Verdeling van voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Its load before</source>
      <translation>Belasting daar ervoor</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Highest load after</source>
      <translation>Hoogste belasting erna</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station's row</source>
      <translation>Rij van de kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>The input's field "{old}" is kept as "{new}".</source>
      <translation>Het invoerveld "{old}" blijft bewaard als "{new}".</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that would overwrite "{other}"</source>
      <translation>dat zou "{other}" overschrijven</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder does not exist</source>
      <translation>de map bestaat niet</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>it is a folder, or read-only</source>
      <translation>het is een map, of alleen-lezen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>QGIS cannot write to a name of that form</source>
      <translation>QGIS kan niet schrijven naar een naam van die vorm</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder is read-only</source>
      <translation>de map is alleen-lezen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that format cannot hold decimal values, as GeoTIFF (.tif) can</source>
      <translation>die indeling kan geen decimale waarden bevatten, GeoTIFF (.tif) wel</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>a raster would replace the other layers in that file</source>
      <translation>een raster zou de andere lagen in dat bestand vervangen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>there is no such layer to append to</source>
      <translation>de laag om aan toe te voegen bestaat niet</translation>
    </message>
    <message>
      <location filename="../algorithms/write/drafts.py" />
      <source>These were already written, and stay: {outputs}.</source>
      <translation>Deze waren al weggeschreven en blijven staan: {outputs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: {cause}. Choose another place or format.</source>
      <translation>Kon {where} niet wegschrijven: {cause}. Kies een andere plaats of indeling.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk may be full</source>
      <translation>de schijf is mogelijk vol</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: it is open in another program, such as QGIS or Excel, or it is read-only. It is unchanged. Close it there, or choose another place.</source>
      <translation>Kon {where} niet wegschrijven: het is geopend in een ander programma, zoals QGIS of Excel, of het is alleen-lezen. Het is ongewijzigd. Sluit het daar, of kies een andere plaats.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk is full</source>
      <translation>de schijf is vol</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>part of it is missing, so the disk is full or the format cannot hold it</source>
      <translation>een deel ontbreekt, dus de schijf is vol of de indeling kan het niet bevatten</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>{file} could not be put back as it was. Any older version is in {folder}.</source>
      <translation>{file} kon niet in de oude staat worden hersteld. Een eventuele oudere versie staat in {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>GeoJSON cannot hold a custom CRS</source>
      <translation>GeoJSON kan geen aangepast CRS bevatten</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>a shapefile would cut off the long text in "{field}" of {row}</source>
      <translation>een shapefile zou de lange tekst in "{field}" van {row} afkappen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>no table is named</source>
      <translation>er is geen tabel genoemd</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>you may not make tables in the schema "{name}"</source>
      <translation>u mag geen tabellen maken in het schema "{name}"</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>opens</source>
      <translation>gaat open</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>gains vehicles</source>
      <translation>krijgt voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>no change</source>
      <translation>geen wijziging</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>loses vehicles</source>
      <translation>verliest voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>closes</source>
      <translation>sluit</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} veh.</source>
      <translation>{count} vtg.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>only {count} crewed</source>
      <translation>slechts {count} bemand</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} staff</source>
      <translation>{count} pers.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>site not used</source>
      <translation>locatie niet gebruikt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>{value} {unit} per km²</source>
      <translation>{value} {unit} per km²</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>up to {minutes} min</source>
      <translation>tot {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>over {minutes} min</source>
      <translation>meer dan {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min sooner</source>
      <translation>meer dan 1 min eerder</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min sooner</source>
      <translation>15 s tot 1 min eerder</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s sooner</source>
      <translation>3 tot 15 s eerder</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>about the same</source>
      <translation>ongeveer gelijk</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s later</source>
      <translation>3 tot 15 s later</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min later</source>
      <translation>15 s tot 1 min later</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min later</source>
      <translation>meer dan 1 min later</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>The number of vehicles</source>
      <translation>Het aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>A station with risk needs a vehicle.</source>
      <translation>Een kazerne met risico heeft een voertuig nodig.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Enter "Staff" (0 for volunteers alone), or fill in "Roles".</source>
      <translation>Vul "Personeel" in (0 voor alleen vrijwilligers), of vul "Functies" in.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>The number of volunteers</source>
      <translation>Het aantal vrijwilligers</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} needs {low} and holds {high}</source>
      <translation>{name} heeft er {low} nodig en plaats voor {high}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>A station's minimum is above its maximum: {clashes}. Correct one or the other.</source>
      <translation>Het minimum van een kazerne ligt boven haar maximum: {clashes}. Verbeter een van beide.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles cannot cover {stations:,} stations: {need}, so {short:,} are missing. Raise "Vehicles" to {total}, or select fewer stations.</source>
      <translation>{fleet:,} voertuigen zijn te weinig voor {stations:,} kazernes: {need}, dus er ontbreken er {short:,}. Verhoog "Voertuigen" naar {total}, of selecteer minder kazernes.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>each needs at least one</source>
      <translation>elke heeft er minstens één nodig</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>their minimums add up to {total:,}</source>
      <translation>hun minima zijn samen {total:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles do not fit: the stations' maximums add up to {room:,}, so {over:,} have no bay. Lower "Vehicles" to {room}, or raise the maximums.</source>
      <translation>{fleet:,} voertuigen passen niet: de maxima van de kazernes zijn samen {room:,}, dus {over:,} hebben geen stallingsplaats. Verlaag "Voertuigen" naar {room}, of verhoog de maxima.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move" needs to know where they are. Choose "Vehicles today".</source>
      <translation>Voor "Maximaal te verplaatsen voertuigen" moet bekend zijn waar ze staan. Kies "Huidige voertuigen".</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move"</source>
      <translation>"Maximaal te verplaatsen voertuigen"</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} has {now} and must have {then}</source>
      <translation>{name} heeft er {now} en moet er {then} hebben</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>the fleet shrinks from {now:,} to {then:,}</source>
      <translation>het wagenpark krimpt van {now:,} naar {then:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>At least {needed:,} vehicles must leave their station, {over:,} more than allowed: {causes}. Raise "Most vehicles to move" to {needed}.</source>
      <translation>Minstens {needed:,} voertuigen moeten hun kazerne verlaten, {over:,} meer dan toegestaan: {causes}. Verhoog "Maximaal te verplaatsen voertuigen" naar {needed}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/greedy.py" />
      <source>{total:,} units do not fit the stations' bounds.</source>
      <translation>{total:,} eenheden passen niet binnen de grenzen van de kazernes.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>"Vehicles"</source>
      <translation>"Voertuigen"</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>The minimum number of vehicles</source>
      <translation>Het minimum aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>The maximum number of vehicles</source>
      <translation>Het maximum aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>To work out how often all vehicles are busy, enter a number above 0 for "Minutes that an incident keeps a vehicle busy".</source>
      <translation>Vul bij "Inzetduur per incident in minuten" een getal boven 0 in om te berekenen hoe vaak alle voertuigen bezet zijn.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Every station keeps a vehicle, so a minimum of 0 counts as 1: {names}.</source>
      <translation>Elke kazerne houdt een voertuig, dus een minimum van 0 telt als 1: {names}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>The highest load is at {name}, which is at its maximum of {most} vehicle(s). Only more room there can lower it.</source>
      <translation>De hoogste belasting ligt bij {name}, dat aan het maximum van {most} voertuig(en) zit. Alleen meer ruimte daar kan die verlagen.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>{have:,} staff cannot give every station one crew of {size}: {count:,} station(s) ({stations}) need {need:,}, so {short:,} are missing. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} personeelsleden zijn te weinig om elke kazerne één ploeg van {size} te geven: {count:,} kazerne(s) ({stations}) hebben er {need:,} nodig, dus er ontbreken er {short:,}. Verhoog "Personeel" naar {need}, of verlaag de ploeggrootte.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Too few people can serve as "{role}" to give every station one crew: {count:,} station(s) ({stations}) need {need:,} in that role or a higher one, and there are {have:,}. Add {short:,} to it in "Roles".</source>
      <translation>Te weinig mensen zijn inzetbaar als "{role}" om elke kazerne één ploeg te geven: {count:,} kazerne(s) ({stations}) hebben er {need:,} nodig in die functie of een hogere, en er zijn er {have:,}. Voeg er in "Functies" {short:,} aan toe.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>The number of "{role}"</source>
      <translation>Het aantal voor "{role}"</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>A crew has {seats:g} seats for "{role}". Enter a whole number from 1 to {most}.</source>
      <translation>Een ploeg heeft {seats:g} zitplaatsen voor "{role}". Vul een geheel getal van 1 t/m {most} in.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Volunteer turnout is {turnout:g}. Enter a share from 0 to 1.</source>
      <translation>Opkomst vrijwilligers is {turnout:g}. Vul een aandeel van 0 tot 1 in.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>People per seat is {factor:g}. Enter 1 or more: a seat needs one.</source>
      <translation>Personen per zitplaats is {factor:g}. Vul 1 of meer in: een zitplaats vraagt één persoon.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Give one date per incident.</source>
      <translation>Geef één datum per incident.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>No period has enough incidents to foresee the next. Use longer ones.</source>
      <translation>Geen enkele periode heeft genoeg incidenten om de volgende te voorspellen. Gebruik langere perioden.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period"</source>
      <translation>"Maanden per periode"</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period" must be 1 or more.</source>
      <translation>"Maanden per periode" moet 1 of meer zijn.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>The incidents run from {first} to {last}: fewer than two complete periods of {months} months. Lower "Months per period", or add incidents.</source>
      <translation>De incidenten lopen van {first} t/m {last}: minder dan twee volledige perioden van {months} maanden. Verlaag "Maanden per periode" of voeg incidenten toe.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Left out: {count:,} incident(s) in the incomplete period from {day}.</source>
      <translation>Weggelaten: {count:,} incident(en) in de onvolledige periode vanaf {day}.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Too few incidents to score the periods from: {days}.</source>
      <translation>Te weinig incidenten voor een score van de perioden vanaf: {days}.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>There are no stations. Give at least one.</source>
      <translation>Er zijn geen kazernes. Geef er minstens één op.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>Risk must be a number of 0 or more.</source>
      <translation>Het risico moet een getal van 0 of meer zijn.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what}: give one value per station.</source>
      <translation>{what}: geef één waarde per kazerne.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} must be a whole number from 0 to {most:,}.</source>
      <translation>{what} moet een geheel getal van 0 t/m {most:,} zijn.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} is {value:,}. Enter a whole number from 0 to {most:,}.</source>
      <translation>{what} is {value:,}. Vul een geheel getal van 0 t/m {most:,} in.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{rule} Correct it for: {rows}.</source>
      <translation>{rule} Verbeter dit voor: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/estimation/calendar.py" />
      <source>The dates give only the year. Set "Months per period" to 12, or a multiple.</source>
      <translation>De datums geven alleen het jaar. Zet "Maanden per periode" op 12 of een veelvoud.</translation>
    </message>
    <message>
      <location filename="../core/estimation/heatmap.py" />
      <source>Raw counts give no map of intensity. Choose a kernel method.</source>
      <translation>Ruwe aantallen geven geen intensiteitskaart. Kies een kernelmethode.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>"Smoothed per address"</source>
      <translation>"Afgevlakt per adres"</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>A bandwidth of {given:g} m does not suit an area {km:,.1f} km across. Bandwidths are in metres: try {example:g}, or leave it empty.</source>
      <translation>Een bandbreedte van {given:g} m past niet bij een gebied van {km:,.1f} km breed. Bandbreedtes zijn in meters: probeer {example:g}, of laat het leeg.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The incidents in the area lie at only {sites} distinct location(s), and choosing a bandwidth takes at least {fewest}. Enter a "Bandwidth", or use raw counts.</source>
      <translation>De incidenten in het gebied liggen op maar {sites} verschillende locatie(s), en om een bandbreedte te kiezen zijn er minstens {fewest} nodig. Vul een "Bandbreedte" in, of gebruik ruwe aantallen.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the upper end of the range searched: the incidents show no clear pattern, so risk is spread almost evenly. Use more incidents if you can.</source>
      <translation>De beste bandbreedte ligt aan de bovenkant van het doorzochte bereik: de incidenten tonen geen duidelijk patroon, dus het risico wordt bijna gelijkmatig gespreid. Gebruik zo mogelijk meer incidenten.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the lower end of the range searched: nearly every incident has a near twin. Round their coordinates, or enter a "Bandwidth".</source>
      <translation>De beste bandbreedte ligt aan de onderkant van het doorzochte bereik: bijna elk incident heeft een ander vlak naast zich. Rond hun coördinaten af, of vul een "Bandbreedte" in.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>The catchments cover none of the service area. Check the layers and their CRS.</source>
      <translation>De verzorgingsgebieden bedekken niets van het werkgebied. Controleer de lagen en hun CRS.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>Catchments overlap on {km2:,.3g} km². They share the risk there equally.</source>
      <translation>Verzorgingsgebieden overlappen op {km2:,.3g} km². Ze delen het risico daar gelijk.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>{km2:,.3g} km² of the service area lie in no catchment. Incidents there count as outside.</source>
      <translation>{km2:,.3g} km² van het werkgebied ligt in geen enkel verzorgingsgebied. Incidenten daar tellen als buiten het gebied.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>None of the {count:,} incidents lies in the service area. Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Geen van de {count:,} incidenten ligt in het werkgebied. Controleer of de lagen hetzelfde gebied beslaan en elk het juiste CRS hebben.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Every incident in the area has weight 0. Choose another weight field, or none.</source>
      <translation>Elk incident in het gebied heeft gewicht 0. Kies een ander veld voor het gewicht, of geen.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Give one weight per incident, each a number of 0 or more.</source>
      <translation>Geef één gewicht per incident, elk een getal van 0 of meer.</translation>
    </message>
    <message>
      <location filename="../core/estimation/risk.py" />
      <source>"Years covered" is {years:g}, but must be above 0.</source>
      <translation>"Aantal jaren" is {years:g}, maar moet groter dan 0 zijn.</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>The time limit must be above 0 seconds.</source>
      <translation>De tijdslimiet moet meer dan 0 seconden zijn.</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>Here {leaving:,} vehicle(s) leave their station where {forced:,} must, and the test showed no clear gain from the others. Set "Most vehicles to move" to {forced} for the smallest change.</source>
      <translation>Hier verlaten {leaving:,} voertuig(en) hun kazerne, terwijl er {forced:,} weg moeten, en de toets liet van de overige geen duidelijke winst zien. Zet "Maximaal te verplaatsen voertuigen" op {forced} voor de kleinste wijziging.</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>No layout was found that keeps every zone's mean within {limit:.2f} minutes. This one comes closest: its slowest zone has {slowest:.2f}.</source>
      <translation>Er is geen spreiding gevonden die elk zonegemiddelde binnen {limit:.2f} minuten houdt. Deze komt het dichtst in de buurt: de traagste zone heeft {slowest:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/choice.py" />
      <source>The time limit of {seconds:g} s cut the search short, so a longer one, or a faster computer, may find another layout.</source>
      <translation>De tijdslimiet van {seconds:g} s heeft de zoektocht afgebroken, dus een langere limiet of een snellere computer vindt mogelijk een andere spreiding.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>With at most {stations:,} stations open, {needed:,} vehicles must leave their station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or keep more stations.</source>
      <translation>Met hoogstens {stations:,} open kazernes moeten {needed:,} voertuigen hun kazerne verlaten, maar dat mogen er maar {most:,} zijn. Verhoog "Maximaal te verplaatsen voertuigen" naar {needed}, of behoud meer kazernes.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>{needed:,} stations have a minimum of vehicles, but only {most:,} may be open. Raise "Most stations open" to {needed}, or lower the minimums.</source>
      <translation>{needed:,} kazernes hebben een minimum aantal voertuigen, maar er mogen er maar {most:,} open zijn. Verhoog "Maximum aantal open kazernes" naar {needed}, of verlaag de minima.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. Raise "Most stations open", or lower "Vehicles" to {bays}.</source>
      <translation>De {stations:,} grootste kazernes hebben plaats voor {bays:,} voertuigen, niet voor {fleet:,}. Verhoog "Maximum aantal open kazernes", of verlaag "Voertuigen" naar {bays}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>"Vehicles" and "Most stations open" must be 1 or more.</source>
      <translation>"Voertuigen" en "Maximum aantal open kazernes" moeten 1 of meer zijn.</translation>
    </message>
    <message>
      <location filename="../core/layouts/limits.py" />
      <source>A new site can have neither vehicles today nor a minimum.</source>
      <translation>Een nieuwe locatie kan geen huidige voertuigen en geen minimum hebben.</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>{shown} and {rest:,} more</source>
      <translation>{shown} en nog {rest:,}</translation>
    </message>
    <message>
      <location filename="../core/response/calls.py" />
      <source>There are no calls. Give at least one.</source>
      <translation>Er zijn geen meldingen. Geef er minstens één op.</translation>
    </message>
    <message>
      <location filename="../core/response/calls.py" />
      <source>Each call needs a moment, busy minutes and a weight of 0 or more, and at least one vehicle.</source>
      <translation>Elke melding heeft een moment nodig, een inzetduur en een gewicht van 0 of meer, en minstens één voertuig.</translation>
    </message>
    <message>
      <location filename="../core/response/dispatch.py" />
      <source>The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the field that counts them.</source>
      <translation>De kazernes hebben {count:,} voertuigen. Naspelen kan met 1 t/m {most:,}: controleer het veld dat ze telt.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,} the queue never clears. Add vehicles, filter the calls to those that these vehicles answer, or check the busy time.</source>
      <translation>Deze meldingen houden gemiddeld {needed:,.1f} voertuigen bezet, dus met {fleet:,} raakt de wachtrij nooit leeg. Voeg voertuigen toe, filter op de meldingen waarvoor deze voertuigen uitrukken, of controleer de inzetduur.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>With {fleet:,} vehicles most calls wait for more than a day: the queue never clears. Add vehicles, or check the calls' dates and the busy time.</source>
      <translation>Met {fleet:,} voertuigen wachten de meeste meldingen langer dan een dag: de wachtrij raakt nooit leeg. Voeg voertuigen toe, of controleer de datums van de meldingen en de inzetduur.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>In the replay of today, {share:.1%} of calls find no vehicle free and wait up to {minutes:,.0f} minutes, which the recorded times do not show. Check today's vehicles, the vehicles sent and the busy time, and filter the calls to those that these vehicles answer.</source>
      <translation>Bij het naspelen van de huidige situatie treft {share:.1%} van de meldingen geen vrij voertuig en wacht tot {minutes:,.0f} minuten, wat niet uit de geregistreerde tijden blijkt. Controleer de huidige voertuigen, de ingezette voertuigen en de inzetduur, en filter op de meldingen waarvoor deze voertuigen uitrukken.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>With {fleet:,} vehicles, {share:.1%} of calls find none free, and one waits {minutes:,.0f} minutes. The replay knows no priorities and no help from neighbours.</source>
      <translation>Met {fleet:,} voertuigen treft {share:.1%} van de meldingen geen vrij voertuig, en één wacht {minutes:,.0f} minuten. Het naspelen kent geen prioriteiten en geen bijstand van buren.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>The stations on record are too few, or too far from their calls, to learn from. The nearest station was taken instead.</source>
      <translation>De geregistreerde kazernes zijn te gering in aantal, of liggen te ver van hun meldingen, om van te leren. In plaats daarvan is de dichtstbijzijnde kazerne genomen.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>The records fit only if vehicles are away {share:.0%} of the time or more. Check that the stations and their vehicles are those of the calls' period.</source>
      <translation>De registraties passen alleen als voertuigen {share:.0%} van de tijd of meer afwezig zijn. Controleer of de kazernes en hun voertuigen die uit de periode van de meldingen zijn.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>The recorded times hardly grow with distance, so the effect of a change is a guess. Check the field with the times, and the places of the calls and stations.</source>
      <translation>De geregistreerde tijden nemen nauwelijks toe met de afstand, dus het effect van een wijziging is giswerk. Controleer het veld met de tijden, en de locaties van de meldingen en kazernes.</translation>
    </message>
    <message>
      <location filename="../core/response/doubts.py" />
      <source>The proposal reaches {share:.0%} of calls from farther than nearly any trip on record. Their times are the least sure.</source>
      <translation>Het voorstel bereikt {share:.0%} van de meldingen van verder weg dan bijna elke geregistreerde rit. Die tijden zijn het minst zeker.</translation>
    </message>
    <message>
      <location filename="../core/response/fit.py" />
      <source>Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give more calls, or leave the recorded times out.</source>
      <translation>Slechts {count:,} melding(en) hebben een geregistreerde tijd, en om te leren zijn er {fewest} nodig. Geef meer meldingen op, of laat de geregistreerde tijden weg.</translation>
    </message>
    <message>
      <location filename="../core/response/fit.py" />
      <source>A record has an endless time, or a station that does not exist.</source>
      <translation>Een registratie heeft een oneindige tijd, of een kazerne die niet bestaat.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>Check the field, and that calls and arrivals are in one time zone.</source>
      <translation>Controleer het veld, en of meldingen en aankomsten in dezelfde tijdzone staan.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>Check the field, and whether "Unit of the times" is seconds or minutes.</source>
      <translation>Controleer het veld, en of "Eenheid van de tijden" seconden of minuten is.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.</source>
      <translation>{what} geeft een typische opkomsttijd van {minutes:,.1f} minuten, wat niet kan kloppen.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>{what}: {early:,} time(s) of 0 or less and {wild:,} of over {limit:.0f} minutes were taken for recording faults or clock changes. Their calls are replayed, but not learnt from.</source>
      <translation>{what}: {early:,} tijd(en) van 0 of minder en {wild:,} van meer dan {limit:.0f} minuten zijn opgevat als registratiefouten of het verzetten van de klok. Die meldingen worden nagespeeld, maar er wordt niet van geleerd.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes minutes, not seconds or hours, or the moment that the vehicle was free again.</source>
      <translation>{what} houdt een voertuig bij een doorsnee melding {minutes:,.1f} minuten bezet. Verwacht worden minuten, geen seconden of uren, of het moment waarop het voertuig weer vrij was.</translation>
    </message>
    <message>
      <location filename="../core/response/records.py" />
      <source>{what} lies before the call in {count:,} of {known:,} rows. Check that the two fields are not swapped, and that both are in one time zone.</source>
      <translation>{what} ligt in {count:,} van de {known:,} rijen vóór de melding. Controleer of de twee velden niet zijn verwisseld, en of beide in dezelfde tijdzone staan.</translation>
    </message>
    <message>
      <location filename="../core/response/situation.py" />
      <source>A target is in minutes: above 0, and at most {most}.</source>
      <translation>Een normtijd is in minuten: meer dan 0 en hoogstens {most}.</translation>
    </message>
    <message>
      <location filename="../core/response/situation.py" />
      <source>Give each call's zone as a whole number.</source>
      <translation>Geef de zone van elke melding als geheel getal.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>There are {count:,} stations. Give 1 to {most:,}, and check that the layer is the right one.</source>
      <translation>Er zijn {count:,} kazernes. Geef er 1 t/m {most:,} op, en controleer of het de juiste laag is.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>Turnout time must be 0 to {most} minutes, not seconds.</source>
      <translation>De uitruktijd moet 0 t/m {most} minuten zijn, geen seconden.</translation>
    </message>
    <message>
      <location filename="../core/response/times.py" />
      <source>"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.</source>
      <translation>"{what}" is {value:g}. Vul een getal van {least:g} t/m {most:g} in.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Turnout time must be 0 minutes or more.</source>
      <translation>De uitruktijd moet 0 minuten of meer zijn.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Some land, such as an island, cannot be reached from any station. It goes to the nearest one in a straight line, and has no travel time.</source>
      <translation>Een deel van het land, zoals een eiland, is vanaf geen enkele kazerne bereikbaar. Het gaat naar de hemelsbreed dichtstbijzijnde en heeft geen reistijd.</translation>
    </message>
    <message>
      <location filename="../core/roads/drive.py" />
      <source>{km:,.1f} km of road are stray fragments or cannot be reached, and were not used.</source>
      <translation>{km:,.1f} km weg bestaat uit losse stukken of is onbereikbaar, en is niet gebruikt.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>The roads look unconnected: they form {pieces:,} separate pieces, and the main network holds only {share:.0%} of them.</source>
      <translation>De wegen lijken niet verbonden: ze vormen {pieces:,} losse delen, en het hoofdnetwerk bevat maar {share:.0%} van de wegen.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Lines join only at a shared vertex. Give them one with "Snap geometries to layer" where they stop short, or "Split with lines" where they cross.</source>
      <translation>Lijnen sluiten alleen aan op een gedeeld punt. Geef ze er een met "Geometrieën aan een laag snappen" waar ze te kort zijn, of met "Splitsen met lijnen" waar ze kruisen.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Try a "Topology tolerance" of {metres:g} m.</source>
      <translation>Probeer een "Topologie tolerantie" van {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>Speeds are in km/h, and must be above 0. Raise the speed that is not.</source>
      <translation>Snelheden zijn in km/u en moeten groter dan 0 zijn. Verhoog de snelheid die dat niet is.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>A tolerance of {tolerance:g} m would join roads that are far apart. Set "Topology tolerance" below {most:.0f} m.</source>
      <translation>Een tolerantie van {tolerance:g} m zou wegen verbinden die ver uiteen liggen. Zet "Topologie tolerantie" onder {most:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/streets.py" />
      <source>No road lies in the service area. Check that the layers cover the same place.</source>
      <translation>Er ligt geen weg in het werkgebied. Controleer of de lagen hetzelfde gebied beslaan.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>With {junctions:,} road junctions, the limit is {most:,} stations and sites, and there are {stations:,}. Use fewer, or leave out the smallest roads.</source>
      <translation>Met {junctions:,} knooppunten is de limiet {most:,} kazernes en locaties, en het zijn er {stations:,}. Gebruik er minder, of laat de kleinste wegen weg.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>Some land, such as an island, cannot be reached by road from any station.</source>
      <translation>Een deel van het land, zoals een eiland, is vanaf geen enkele kazerne over de weg bereikbaar.</translation>
    </message>
    <message>
      <location filename="../core/sample.py" />
      <source>A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a seed of 0 or more.</source>
      <translation>Een voorbeeld vraagt 1 t/m {incidents:,} incidenten, 1 t/m {stations:,} kazernes en een startgetal van 0 of meer.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs are too large to add up. Scale them down.</source>
      <translation>De kosten zijn te groot om op te tellen. Schaal ze omlaag.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Enter a "Time limit" above 0 seconds.</source>
      <translation>Vul een "Tijdslimiet" van meer dan 0 seconden in.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs must be a table of numbers, with a row per demand and a column per site.</source>
      <translation>De kosten moeten een tabel met getallen zijn, met een rij per vraagpunt en een kolom per locatie.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>There are {count:,} costs, and the limit is {most:,}. Merge demands that are alike, or use fewer sites.</source>
      <translation>Er zijn {count:,} kostenwaarden, en de limiet is {most:,}. Voeg vergelijkbare vraagpunten samen, of gebruik minder locaties.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Costs must be finite, but cost[{row}, {column}] is {value}. Where a site cannot serve a demand, give it a high cost.</source>
      <translation>Kosten moeten eindig zijn, maar cost[{row}, {column}] is {value}. Geef hoge kosten op waar een locatie een vraagpunt niet kan bedienen.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Give {count:,} weights, one per row of the costs.</source>
      <translation>Geef {count:,} gewichten, één per rij van de kosten.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Weights must be finite and 0 or more, but weights[{row}] is {value}.</source>
      <translation>Gewichten moeten eindig en 0 of meer zijn, maar weights[{row}] is {value}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The count of sites to choose is {count}. Give a whole number from 1 to {sites:,}.</source>
      <translation>Het aantal te kiezen locaties is {count}. Geef een geheel getal van 1 t/m {sites:,}.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A station that keeps its vehicle must be eligible.</source>
      <translation>Een kazerne die haar voertuig houdt, moet geschikt zijn.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>No station is eligible. Mark some with yes, true or 1.</source>
      <translation>Geen enkele kazerne is geschikt. Markeer er enkele met yes, true of 1.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{vehicles:,} vehicles cannot go one each to {room:,} eligible station(s). Set "Vehicles" from 1 to {room}, or mark more stations as eligible.</source>
      <translation>{vehicles:,} voertuigen kunnen niet elk naar een eigen kazerne, met {room:,} geschikte kazerne(s). Zet "Voertuigen" op 1 t/m {room}, of markeer meer kazernes als geschikt.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{kept:,} stations must keep a vehicle ({names}), {over:,} more than there are. Raise "Vehicles" to {kept}, or release some.</source>
      <translation>{kept:,} kazernes moeten een voertuig houden ({names}), {over:,} meer dan er voertuigen zijn. Verhoog "Voertuigen" naar {kept}, of geef er enkele vrij.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{room:,} stations are eligible, and the limit is {most:,}. Mark fewer of them.</source>
      <translation>{room:,} kazernes zijn geschikt, en de limiet is {most:,}. Markeer er minder.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>To measure the risk within reach, enter a "Radius" above 0 metres.</source>
      <translation>Vul een "Straal" van meer dan 0 meter in om het risico binnen bereik te meten.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Time ran out, and another choice may be up to {gap:.2%} better. Raise "Time limit".</source>
      <translation>De tijd was op, en een andere keuze is mogelijk tot {gap:.2%} beter. Verhoog "Tijdslimiet".</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A radius of {radius:,g} m covers next to none of the risk. Raise "Radius", which is in metres.</source>
      <translation>Een straal van {radius:,g} m dekt vrijwel niets van het risico. Verhoog "Straal", die in meters is.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>Points must be pairs of finite x and y coordinates, in metres.</source>
      <translation>Punten moeten paren van eindige x- en y-coördinaten zijn, in meters.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>The service area is empty. Give at least one polygon.</source>
      <translation>Het werkgebied is leeg. Geef minstens één polygoon op.</translation>
    </message>
    <message>
      <location filename="../core/space/raster.py" />
      <source>Cells of {size:g} m cannot cover an area of {width:,.1f} by {height:,.1f} km: the limit is {most:,} cells. Set "Cell size" to {workable:g} m or more.</source>
      <translation>Cellen van {size:g} m kunnen een gebied van {width:,.1f} bij {height:,.1f} km niet bedekken: de limiet is {most:,} cellen. Zet "Celgrootte" op {workable:g} m of meer.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations stand on the same spot, so they get the same catchment and equal shares of its risk: {names}.</source>
      <translation>Deze kazernes staan op dezelfde plek, dus ze krijgen hetzelfde verzorgingsgebied en een gelijk deel van het risico: {names}.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations serve no part of the area, so their rows have no geometry and no risk: {names}.</source>
      <translation>Deze kazernes bedienen geen enkel deel van het gebied, dus hun rijen hebben geen geometrie en geen risico: {names}.</translation>
    </message>
    <message>
      <location filename="../core/text/dates.py" />
      <source>"{example}" does not fit the order chosen</source>
      <translation>"{example}" past niet bij de gekozen volgorde</translation>
    </message>
    <message>
      <location filename="../core/text/dates.py" />
      <source>"{day}" has the day first, and "{month}" the month</source>
      <translation>in "{day}" staat de dag vooraan, en in "{month}" de maand</translation>
    </message>
    <message>
      <location filename="../core/text/dates.py" />
      <source>"{example}" could have the day or the month first</source>
      <translation>in "{example}" kan de dag of de maand vooraan staan</translation>
    </message>
    <message>
      <location filename="../core/text/dates.py" />
      <source>{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.</source>
      <translation>{what}: {cause}. Zet "Volgorde van dag en maand" (DATE_ORDER) op wat de kolom gebruikt.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} could not be read beyond line {line:,}. Check that it is still there and that nothing is writing to it, then run again.</source>
      <translation>{file} kon na regel {line:,} niet verder worden gelezen. Controleer of het er nog staat en of er niets naar schrijft, en voer opnieuw uit.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} opens a quote that it does not close, on or soon after line {line}. Remove that quotation mark.</source>
      <translation>{file} opent op of kort na regel {line} een aanhalingsteken dat niet wordt gesloten. Verwijder dat aanhalingsteken.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} does not say how its letters are encoded, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} vermeldt geen tekencodering en is gelezen als {encoding}. Sla het op als UTF-8 als namen er verkeerd uitzien.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what} is empty. Choose another field, or none.</source>
      <translation>{what} is leeg. Kies een ander veld, of geen.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what}: "{example}" was read as hours and minutes.</source>
      <translation>{what}: "{example}" is gelezen als uren en minuten.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a date and time. A date and time needs calls with a time of day.</source>
      <translation>{what} bevat "{example}". Verwacht wordt een getal, een duur zoals 0:05:32, of een datum en tijd. Voor een datum en tijd zijn meldingen met een tijdstip nodig.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>The calls' times give only the hour, so {what} cannot tell how long help took. Choose a field with the exact time of the call, or one with the duration.</source>
      <translation>De tijden van de meldingen geven alleen het uur, dus uit {what} blijkt niet hoe lang de hulp op zich liet wachten. Kies een veld met de exacte tijd van de melding, of een met de duur.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what} and the calls' times do not both have seconds. If these were cut off, all response times are half a minute off.</source>
      <translation>{what} en de tijden van de meldingen hebben niet allebei seconden. Als die zijn afgekapt, wijken alle opkomsttijden een halve minuut af.</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".</source>
      <translation>{what} bevat {code:g} in {count:,} rij(en), wat is opgevat als "onbekend".</translation>
    </message>
    <message>
      <location filename="../core/text/elapsed.py" />
      <source>{what} holds times of day, but the calls have only dates. Choose an "Incident date" that has the time too, or a field with the duration.</source>
      <translation>{what} bevat tijdstippen, maar de meldingen hebben alleen datums. Kies een "Incidentdatum" die ook de tijd bevat, of een veld met de duur.</translation>
    </message>
    <message>
      <location filename="../core/text/months.py" />
      <source>{what}: "{name}" is month {one} in one language and month {other} in another. Write the dates as 2023-12-31.</source>
      <translation>{what}: "{name}" is maand {one} in de ene taal en maand {other} in een andere. Schrijf de datums als 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which could be {small:g} or {large:g}, and the other values do not settle it. Save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} bevat "{example}", wat {small:g} of {large:g} kan zijn, en de andere waarden geven geen uitsluitsel. Sla de getallen op zonder scheidingsteken voor duizendtallen en met een decimale punt.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which was read as {value:g}. If that is wrong, save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} bevat "{example}", wat is gelezen als {value:g}. Klopt dat niet, sla de getallen dan op zonder scheidingsteken voor duizendtallen en met een decimale punt.</translation>
    </message>
    <message>
      <location filename="../core/text/spreadsheets.py" />
      <source>Row {row} of {what} has more cells than the header has names. Put quotes around values that hold the separator, or save the table as XLSX.</source>
      <translation>Rij {row} van {what} heeft meer cellen dan de kopregel namen heeft. Zet aanhalingstekens om waarden die het scheidingsteken bevatten, of sla de tabel op als XLSX.</translation>
    </message>
  </context>
</TS>
