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
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>A polygon layer</source>
      <translation>Een polygonenlaag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" lies {km:,.0f} km outside the area that its CRS, {crs}, is meant for. Feet and metres may be mixed up, or X and Y swapped. Choose the right CRS with "Assign projection", or for a table as "CRS of tables" (TABLE_CRS).</source>
      <translation>"{layer}" ligt {km:,.0f} km buiten het gebied waarvoor het CRS, {crs}, bedoeld is. Misschien zijn voeten en meters verward, of X en Y verwisseld. Kies het juiste CRS met "Projectie toekennen", of voor een tabel bij "CRS van tabellen" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its coordinates are in, with "Assign projection".</source>
      <translation>"{layer}" heeft geen CRS, dus de plaats op aarde is onbekend. Geef de laag met "Projectie toekennen" het CRS waarin de coördinaten staan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped (run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").</source>
      <translation>{what} heeft coördinaten die niet passen bij het CRS, {crs}. X en Y zijn verwisseld (voer "X- en Y-coördinaten wisselen" uit), of het CRS is fout (voer "Projectie toekennen" uit).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any stray polygon, check its CRS, or plan one region at a time.</source>
      <translation>"{layer}" is ongeveer {km:,.0f} km breed, en de limiet is {most:,} km. Verwijder verdwaalde polygonen, controleer het CRS, of plan één regio tegelijk.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>points</source>
      <translation>punten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>lines</source>
      <translation>lijnen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>polygons</source>
      <translation>polygonen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>"{layer}" must hold {wanted}, but holds {found}. Choose another layer.</source>
      <translation>"{layer}" moet {wanted} bevatten, maar bevat {found}. Kies een andere laag.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>no geometry</source>
      <translation>geen geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded response time</source>
      <translation>Geregistreerde opkomsttijd</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>How long the first vehicle took, or when it arrived. With it, the times are learnt from your records and tested on them; without, they are assumed.</source>
      <translation>Hoe lang het eerste voertuig erover deed, of wanneer het aankwam. Hiermee worden de tijden uit uw registraties geleerd en daaraan getoetst; anders worden ze aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Station that arrived first</source>
      <translation>Kazerne eerst ter plaatse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Its name or number, or that of its vehicle: E07 finds station 7.</source>
      <translation>De naam of het nummer van de kazerne of haar voertuig: E07 vindt kazerne 7.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Unit of the times</source>
      <translation>Eenheid van de tijden</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For a recorded response time that is a bare number.</source>
      <translation>Voor een geregistreerde opkomsttijd die alleen een getal is.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Detect</source>
      <translation>Herkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Seconds</source>
      <translation>Seconden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The minutes for which the call kept a vehicle, or when that was free again.</source>
      <translation>De minuten dat de melding een voertuig bezet hield, of wanneer dat weer vrij was.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded busy time</source>
      <translation>Geregistreerde inzetduur</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Minutes that an incident keeps a vehicle busy</source>
      <translation>Inzetduur per incident in minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For calls with no recorded busy time.</source>
      <translation>Voor meldingen zonder geregistreerde inzetduur.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Vehicles sent</source>
      <translation>Ingezette voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Without it, one for each call, or for each row with its "Incident number".</source>
      <translation>Zonder dit veld één per melding, of per rij met haar "Incidentnummer".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>from most to least urgent: {names}</source>
      <translation>van meest naar minst urgent: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The calls cover {hours:,.0f} of the week's 168 hours. Busy shares are of those.</source>
      <translation>De meldingen beslaan {hours:,.0f} van de 168 uur van de week. De bezettingsgraad geldt voor die uren.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such counts include reliefs and neighbours, so each is replayed with {most:,}.</source>
      <translation>{count:,} melding(en) hadden meer dan {most:,} voertuigen, tot wel {largest:,.0f}. Zulke aantallen omvatten aflossing en bijstand, dus elke wordt nagespeeld met {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is left out for {count:,} of {runs:,} runs: {reasons}.</source>
      <translation>{what} is weggelaten bij {count:,} van de {runs:,} inzetten: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{known:,} of {count:,} calls have a recorded response time.</source>
      <translation>{known:,} van de {count:,} meldingen hebben een geregistreerde opkomsttijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} gives under half a minute at {count:,} calls, which lowers all times. Check that it does not mix minutes and seconds, and filter out calls that a crew came across.</source>
      <translation>{what} geeft bij {count:,} meldingen minder dan een halve minuut, wat alle tijden verlaagt. Controleer of minuten en seconden niet door elkaar staan, en filter meldingen weg die een ploeg zelf aantrof.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.</source>
      <translation>{what} is leeg of onmogelijk in {count:,} rij(en); daar geldt {usual:g} minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>A call keeps a vehicle for {mean:,.0f} minutes on average.</source>
      <translation>Een melding houdt een voertuig gemiddeld {mean:,.0f} minuten bezet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} holds no number above 0. Choose another field.</source>
      <translation>{what} bevat geen getal boven 0. Kies een ander veld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.</source>
      <translation>{what} is leeg of kleiner dan 1 bij {count:,} melding(en); die krijgen één voertuig per rij.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the service area are left out.</source>
      <translation>Eerdere incidenten, als punten of als CSV- of XLSX-tabel met coördinaten. Die buiten het werkgebied worden weggelaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Incidents</source>
      <translation>Incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Use only incidents where</source>
      <translation>Alleen incidenten gebruiken waarvoor geldt</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>An expression that picks an incident type, or the hours of a shift.</source>
      <translation>Een expressie die een incidenttype kiest, of de uren van een dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/run_table.py" />
      <source>Incident weight</source>
      <translation>Incidentgewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>How much each incident counts, such as the units sent. Without it, each counts 1.</source>
      <translation>Hoe zwaar elk incident telt, zoals het aantal ingezette eenheden. Zonder dit veld telt elk voor 1.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Incident number</source>
      <translation>Incidentnummer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>For records with a row per unit sent: rows that share a value are one incident.</source>
      <translation>Voor registraties met een rij per ingezette eenheid: rijen met dezelfde waarde zijn één incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>This needs the date of each incident. Choose it as "{name}" ({key}).</source>
      <translation>Hiervoor is de datum van elk incident nodig. Kies die bij "{name}" ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>left out by the filter</source>
      <translation>weggefilterd</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the days chosen</source>
      <translation>buiten de gekozen dagen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty or unreadable date</source>
      <translation>met een lege of onleesbare datum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>without a location</source>
      <translation>zonder locatie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty, negative or unreadable weight</source>
      <translation>met een leeg, negatief of onleesbaar gewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>of weight 0</source>
      <translation>met gewicht 0</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>at (0, 0), in place of a location</source>
      <translation>op (0, 0), in plaats van een locatie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the service area</source>
      <translation>buiten het werkgebied</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>When each incident happened, as a date, a date and time, or text.</source>
      <translation>Wanneer elk incident plaatsvond, als datum, datum en tijd, of tekst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>With it, risk is per year; without, for the whole period.</source>
      <translation>Hiermee is het risico per jaar; anders voor de hele periode.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incident date</source>
      <translation>Incidentdatum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>First day</source>
      <translation>Eerste dag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents before this day.</source>
      <translation>Laat de incidenten vóór deze dag weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Last day</source>
      <translation>Laatste dag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents after this day.</source>
      <translation>Laat de incidenten na deze dag weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Order of day and month</source>
      <translation>Volgorde van dag en maand</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>How to read a text date such as 01/02/2023.</source>
      <translation>Hoe een tekstdatum als 01/02/2023 wordt gelezen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Detect from the whole column</source>
      <translation>Herkennen aan de hele kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Day first</source>
      <translation>Dag eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Month first</source>
      <translation>Maand eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Years covered</source>
      <translation>Aantal jaren</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is divided by this. Left empty, it follows from the incidents' dates.</source>
      <translation>Het risico wordt hierdoor gedeeld. Indien leeg volgt het uit de datums van de incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" ({start}) is after "Last day" ({end}). Swap them.</source>
      <translation>"Eerste dag" ({start}) ligt na "Laatste dag" ({end}). Draai ze om.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" and "Last day" need dates. Choose an "Incident date".</source>
      <translation>Voor "Eerste dag" en "Laatste dag" zijn datums nodig. Kies een "Incidentdatum".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Some incidents are dated in the future, up to {last}. A two-digit year is read last, as in 31-12-23: if yours comes first, write it with four digits.</source>
      <translation>Sommige incidenten hebben een datum in de toekomst, tot {last}. Een jaartal van twee cijfers wordt achteraan gelezen, zoals in 31-12-23: staat het bij u vooraan, schrijf het dan met vier cijfers.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the year, so whole years are counted.</source>
      <translation>De datums geven alleen het jaar, dus er worden hele jaren geteld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the month, so whole months are counted.</source>
      <translation>De datums geven alleen de maand, dus er worden hele maanden geteld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is for the whole period, as neither dates nor years were given.</source>
      <translation>Het risico geldt voor de hele periode, want er zijn geen datums of jaren opgegeven.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years.</source>
      <translation>Het risico is per jaar, over {years:.2f} jaar.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years, from {first} to {last}.</source>
      <translation>Het risico is per jaar, over {years:.2f} jaar, van {first} t/m {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The period runs from {first} to {last}, but nearly all incidents lie between {early} and {late}, so yearly figures may be far too low. Set "First day" and "Last day" to the days that the records cover.</source>
      <translation>De periode loopt van {first} t/m {last}, maar bijna alle incidenten liggen tussen {early} en {late}, dus de jaarcijfers kunnen veel te laag zijn. Zet "Eerste dag" en "Laatste dag" op de dagen die de registraties beslaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>There are no incidents in: {gaps}. If records are missing there, yearly figures are too low: add them, or set "Years covered" to {years:.3g}.</source>
      <translation>Er zijn geen incidenten in: {gaps}. Als daar registraties ontbreken, zijn de jaarcijfers te laag: vul ze aan, of zet "Aantal jaren" op {years:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incidents go from {before:,} in the year before {day} to {after:,} in the year after. If the way of recording changed, yearly figures mix the two: set "First day" to that day, or filter on the types that were always recorded.</source>
      <translation>Het aantal incidenten gaat van {before:,} in het jaar vóór {day} naar {after:,} in het jaar erna. Als de manier van registreren is veranderd, mengen de jaarcijfers beide: zet "Eerste dag" op die dag, of filter op de typen die altijd zijn geregistreerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The incidents cover only {first} to {last}, so one season stands for the whole year. Use a full year of records if you can. If these are all of a year's incidents, set "Years covered" to 1.</source>
      <translation>De incidenten beslaan alleen {first} t/m {last}, dus één seizoen staat voor het hele jaar. Gebruik zo mogelijk een vol jaar aan registraties. Zijn dit alle incidenten van een jaar, zet "Aantal jaren" dan op 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>{first} to {last}</source>
      <translation>{first} t/m {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} holds no date that can be read; its first row has "{example}". Choose a field with dates such as 2023-12-31.</source>
      <translation>{what} bevat geen leesbare datum; in de eerste rij staat "{example}". Kies een veld met datums zoals 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{what} holds no time of day. Use a field that does.</source>
      <translation>{what} bevat geen tijdstip. Gebruik een veld dat dit wel heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>Rows with the same place and moment are taken for one call.</source>
      <translation>Rijen met dezelfde plaats en hetzelfde tijdstip gelden als één melding.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{count:,} row(s) hold several points; each counts as an incident.</source>
      <translation>{count:,} rij(en) bevatten meerdere punten; elk punt telt als incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>The {rows:,} rows describe {count:,} incidents.</source>
      <translation>De {rows:,} rijen beschrijven {count:,} incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} is empty in {count:,} row(s); each counts as an incident of its own.</source>
      <translation>{what} is leeg in {count:,} rij(en); elke telt als apart incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose the call's number as "Incident number" (ID_FIELD).</source>
      <translation>Is elke rij een ingezette eenheid, kies dan het nummer van de melding als "Incidentnummer" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).</source>
      <translation>Is elke rij een ingezette eenheid, kies dan "{field}" als "Incidentnummer" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.</source>
      <translation>Ongeveer {share:.0%} van de rijen herhaalt de melding van een andere rij, maar elke telt als incident.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so too few incidents may be counted. Choose a field that no two calls share. If the numbers restart each year, add the year to them.</source>
      <translation>{what} koppelt {count:,} rij(en) aan een incident dat kilometers of weken verderop ligt, dus mogelijk worden te weinig incidenten geteld. Kies een veld dat per melding uniek is. Beginnen de nummers elk jaar opnieuw, voeg dan het jaar toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} incidenten ({share:.0%}) liggen op één plek, X {x:.9g}, Y {y:.9g}. Als daar onbekende adressen zijn neergezet, trekt dat voertuigen aan: filter ze weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, which the log gives. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} incidenten ({share:.0%}) liggen op één plek, die in het log staat. Als daar onbekende adressen zijn neergezet, trekt dat voertuigen daarheen: filter ze weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Find the columns that are not chosen</source>
      <translation>Niet gekozen kolommen herkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Finds the date, the call's number, the units and their times by the columns' names and values. The log says which column was taken for what.</source>
      <translation>Herkent de datum, het incidentnummer, de eenheden en hun tijden aan de namen en waarden van de kolommen. Het log meldt welke kolom waarvoor is gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>Field "{field}" of "{layer}"</source>
      <translation>Veld "{field}" van "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Several columns could be "{role}": {fields}.</source>
      <translation>Meerdere kolommen kunnen "{role}" zijn: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Rename the right one to "{name}".</source>
      <translation>Hernoem de juiste naar "{name}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one in "Read a dispatch export" ({key}), and use its output here.</source>
      <translation>Kies de juiste in "Meldkamerexport inlezen" ({key}), en gebruik de uitvoer daarvan hier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one as "{name}" ({key}).</source>
      <translation>Kies de juiste bij "{name}" ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Role</source>
      <translation>Functie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Column</source>
      <translation>Kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Read as</source>
      <translation>Gelezen als</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{role}: column "{name}"</source>
      <translation>{role}: kolom "{name}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{what} was taken for "{role}" by its values alone. Check that.</source>
      <translation>{what} is alleen op grond van de waarden opgevat als "{role}". Controleer dat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{count:,} row(s) tell of the same run as another, and join it.</source>
      <translation>{count:,} rij(en) gaan over dezelfde inzet als een andere, en zijn daarmee samengevoegd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} is taken for the type of unit, but changes from one run of a unit to the next. If it is the type of call, rename it.</source>
      <translation>{what} is opgevat als het type eenheid, maar wisselt bij een eenheid van inzet tot inzet. Is het de soort melding, hernoem het dan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} holds the drive alone, so all times leave out the turnout before it.</source>
      <translation>{what} bevat alleen de rijtijd, dus in alle tijden ontbreekt de uitruktijd ervoor.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>"{field}" is not used. {cause}</source>
      <translation>"{field}" wordt niet gebruikt. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>No moment of the call itself was found, so all times count from "{field}".</source>
      <translation>Het tijdstip van de melding zelf is niet gevonden, dus alle tijden tellen vanaf "{field}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>None of the {count:,} incidents can be used: {reasons}. {advice}</source>
      <translation>Geen van de {count:,} incidenten is bruikbaar: {reasons}. {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Check the filter, the dates and the fields chosen.</source>
      <translation>Controleer het filter, de datums en de gekozen velden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Using {used:,} of {count:,} incidents.</source>
      <translation>{used:,} van de {count:,} incidenten worden gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{count:,} incident(s) are {reason}.</source>
      <translation>{count:,} incident(en) {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Skipped {count:,} incident(s) {reason}</source>
      <translation>Overgeslagen: {count:,} incident(en) {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{text}: row {rows}</source>
      <translation>{text}: rij {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Most incidents were skipped: {skipped:,} of {count:,}. The result rests on the other {used:,}. {cause}</source>
      <translation>De meeste incidenten zijn overgeslagen: {skipped:,} van de {count:,}. Het resultaat berust op de overige {used:,}. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names none of the stations. It holds: {values}. The stations are: {names}. Choose the matching "Station name", or leave this field out.</source>
      <translation>{what} noemt geen van de kazernes. Het bevat: {values}. De kazernes zijn: {names}. Kies de bijbehorende "Kazernenaam" of laat dit veld weg.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>nothing</source>
      <translation>niets</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} is matched to the stations: "{value}" is {station}.</source>
      <translation>{what} is aan de kazernes gekoppeld: "{value}" is {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names no known station in {count:,} row(s): {values}.</source>
      <translation>{what} noemt in {count:,} rij(en) geen bekende kazerne: {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Station that arrived first" is not used without a "Recorded response time".</source>
      <translation>"Kazerne eerst ter plaatse" wordt niet gebruikt zonder "Geregistreerde opkomsttijd".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Vehicles today" must be those of the calls' period, or the times come out wrong.</source>
      <translation>"Huidige voertuigen" moeten die uit de periode van de meldingen zijn, anders kloppen de tijden niet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have no vehicles today, yet came first at {count:,} call(s): {names}.</source>
      <translation>Deze kazernes hebben nu geen voertuigen, maar waren bij {count:,} melding(en) het eerst ter plaatse: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have vehicles today, yet never came first: {names}.</source>
      <translation>Deze kazernes hebben nu voertuigen, maar waren nooit het eerst ter plaatse: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Only if the units and their times are in a second table, with a row for each unit sent and the call's number.</source>
      <translation>Alleen als de eenheden en hun tijden in een tweede tabel staan, met een rij per ingezette eenheid en het incidentnummer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Units sent</source>
      <translation>Ingezette eenheden</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>It is not clear which column of "{layer}" has the numbers of "{field}". Rename the right one to "call".</source>
      <translation>Het is niet duidelijk welke kolom van "{layer}" de nummers van "{field}" bevat. Hernoem de juiste naar "call".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} holds none of the calls' numbers. It has {theirs}, and the calls {ours}. Give the two tables for the same period.</source>
      <translation>{what} bevat geen van de incidentnummers. Daar staat {theirs}, en bij de meldingen {ours}. Geef beide tabellen voor dezelfde periode.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>The two tables are joined by the call's number, but no column has that.</source>
      <translation>De twee tabellen worden gekoppeld op het incidentnummer, maar geen kolom bevat dat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} gives one number to several calls, so the tables cannot be joined. If the numbers restart each year, add the year to them.</source>
      <translation>{what} geeft meerdere meldingen hetzelfde nummer, dus de tabellen zijn niet te koppelen. Beginnen de nummers elk jaar opnieuw, voeg er dan het jaar aan toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{joined:,} of the {rows:,} rows of "{layer}" belong to the calls in use. {without:,} call(s) have no row there.</source>
      <translation>{joined:,} van de {rows:,} rijen van "{layer}" horen bij de gebruikte meldingen. {without:,} melding(en) hebben daar geen rij.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One point per station, or a table with their coordinates. The output keeps these rows, with their attributes.</source>
      <translation>Eén punt per kazerne, of een tabel met hun coördinaten. De uitvoer behoudt deze rijen, met hun attributen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>A point per station, or a table with their coordinates: each then serves the places nearest to it. Or polygons: your own districts, or catchments by travel time.</source>
      <translation>Een punt per kazerne, of een tabel met hun coördinaten: elke bedient dan de plaatsen die er het dichtst bij liggen. Of polygonen: uw eigen districten, of verzorgingsgebieden op reistijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Stations</source>
      <translation>Kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The ground that the service covers. Several polygons count as one area.</source>
      <translation>Het gebied dat de dienst bedient. Meerdere polygonen tellen als één gebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Left empty, it is the districts, or is drawn around incidents and stations.</source>
      <translation>Indien leeg bestaat het uit de districten, of wordt het rond incidenten en kazernes getekend.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Service area</source>
      <translation>Werkgebied</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One polygon per station: your own districts, or catchments drawn by this plugin. Together they are the service area.</source>
      <translation>Eén polygoon per kazerne: uw eigen districten, of verzorgingsgebieden uit deze plug-in. Samen vormen ze het werkgebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Catchments</source>
      <translation>Verzorgingsgebieden</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y coordinates" on the one that is out of place.</source>
      <translation>X en Y lijken verwisseld in "{layer}" of in het gebied. Voer "X- en Y-coördinaten wisselen" uit op de laag die verkeerd ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign projection" on the layer whose CRS is wrong.</source>
      <translation>"{layer}" heeft als CRS {crs}, maar de coördinaten passen bij {other}. Voer "Projectie toekennen" uit op de laag met het foute CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{slip} in "{layer}" or in the area. Correct the coordinates, or the CRS, of the one that is out of place.</source>
      <translation>{slip}, in "{layer}" of in het gebied. Corrigeer de coördinaten, of het CRS, van de laag die verkeerd ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Controleer of de lagen hetzelfde gebied beslaan en elk het juiste CRS hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" lies about {km:,.0f} km away.</source>
      <translation>"{layer}" ligt ongeveer {km:,.0f} km verderop.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Feet and metres seem to be mixed up</source>
      <translation>Voeten en meters lijken verward</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>West or south seems to lack its minus</source>
      <translation>Bij west of zuid lijkt het minteken te ontbreken</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The numbers seem to be millionths of a degree</source>
      <translation>De getallen lijken miljoensten van een graad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Skipped {count:,} row(s) of "{layer}" with no polygon.</source>
      <translation>{count:,} rij(en) van "{layer}" zonder polygoon overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These rows cover no ground, so have no risk: {rows}.</source>
      <translation>Deze rijen beslaan geen gebied en hebben dus geen risico: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have several points each. Keep one, or run "Centroids" first:</source>
      <translation>Deze kazernes hebben elk meerdere punten. Houd er één over, of voer eerst "Centroïdes" uit:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>No station lies in or near the service area. {cause}</source>
      <translation>Er ligt geen kazerne in of bij het werkgebied. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations' coordinates do not fit the layer's CRS. Correct them:</source>
      <translation>De coördinaten van deze kazernes passen niet bij het CRS van de laag. Verbeter ze:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These polygons have corners that are not numbers. Redraw them:</source>
      <translation>Deze polygonen hebben hoekpunten die geen getallen zijn. Teken ze opnieuw:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" holds no polygon. Choose another layer.</source>
      <translation>"{layer}" bevat geen polygoon. Kies een andere laag.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{crs} is not true to scale here, so a local projection is used to measure.</source>
      <translation>{crs} is hier niet schaalgetrouw, dus er wordt gemeten in een lokale projectie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Repaired {count:,} invalid polygon(s) of "{layer}".</source>
      <translation>{count:,} ongeldige polygoon/polygonen van "{layer}" gerepareerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" is only a few metres across. If its coordinates are degrees, give it the right CRS with "Assign projection".</source>
      <translation>"{layer}" is maar een paar meter breed. Zijn de coördinaten graden, geef de laag dan het juiste CRS met "Projectie toekennen".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have no location, and leaving them out would change the plan. Give them one, or filter them out:</source>
      <translation>Deze kazernes hebben geen locatie, en weglaten zou het plan veranderen. Geef ze een locatie of filter ze weg:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>X or longitude</source>
      <translation>X of lengtegraad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, X first.</source>
      <translation>Alleen als het veld niet vanzelf wordt gevonden. Of één veld met beide getallen, X eerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Y or latitude</source>
      <translation>Y of breedtegraad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, Y first.</source>
      <translation>Alleen als het veld niet vanzelf wordt gevonden. Of één veld met beide getallen, Y eerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>CRS of tables</source>
      <translation>CRS van tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the CRS of another input if that puts them in its place.</source>
      <translation>Voor coördinaten in een tabel. Indien leeg zijn graden WGS 84, en krijgen andere getallen het CRS van een andere invoer als ze daarmee op dezelfde plek komen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{share:.0%} of the rows of "{layer}" have no place, but may have one in {fields}.</source>
      <translation>{share:.0%} van de rijen van "{layer}" heeft geen plaats, maar die staat mogelijk in {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>In "{layer}", {fuller} place {share:.0%} more of the rows than {fields}, but their CRS is unknown. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>In "{layer}" geven {fuller} {share:.0%} meer van de rijen een plaats dan {fields}, maar hun CRS is onbekend. Kies het bij "CRS van tabellen" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" has different places in {one} and in {other}.</source>
      <translation>"{layer}" heeft in {one} andere locaties dan in {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" is a table in which no coordinates were found. Is it the right layer, or sheet? Its fields are: {names}.</source>
      <translation>"{layer}" is een tabel waarin geen coördinaten zijn gevonden. Is het de juiste laag, of het juiste werkblad? De velden zijn: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). Choose a field that holds both only for the one that comes first.</source>
      <translation>Kies de velden als "X of lengtegraad" (X_FIELD) en "Y of breedtegraad" (Y_FIELD). Kies een veld dat beide bevat alleen voor de coördinaat die vooraan staat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Give it one pair of columns called "longitude" and "latitude", or "x" and "y".</source>
      <translation>Geef de tabel één paar kolommen met de namen "longitude" en "latitude", of "x" en "y".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{fields} of "{layer}"</source>
      <translation>{fields} van "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"unit" is empty. Give every vehicle a name.</source>
      <translation>"unit" is leeg. Geef elk voertuig een naam.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>people</source>
      <translation>personen</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>minutes</source>
      <translation>minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>a share</source>
      <translation>een aandeel</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has no field "{field}", only: {names}. A fleet table takes unit, type and station, and may have crew, hours, turnout and available.</source>
      <translation>"{layer}" heeft geen veld "{field}", alleen: {names}. Een wagenparktabel heeft unit, type en station nodig, en mag crew, hours, turnout en available hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has {count:,} rows, and may have {most:,}. Give a row for each vehicle, not for each run.</source>
      <translation>"{layer}" heeft {count:,} rijen, en mag er {most:,} hebben. Geef een rij per voertuig, niet per inzet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, above 0 and up to {most}, or leave it empty.</source>
      <translation>"{field}" is "{value}". Vul {what} in, boven 0 en t/m {most}, of laat het leeg.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, from 0 to {most}, or leave it empty.</source>
      <translation>"{field}" is "{value}". Vul {what} in, van 0 t/m {most}, of laat het leeg.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Row {row} of "{layer}": {problem}</source>
      <translation>Rij {row} van "{layer}": {problem}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>there is no station "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>er is geen kazerne "{value}". Laat het leeg, of kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit is on duty in row {row} too ({hours}). Give its rows hours that do not overlap, or give each vehicle a name of its own.</source>
      <translation>dezelfde eenheid heeft ook in rij {row} dienst ({hours}). Geef haar rijen uren die niet overlappen, of geef elk voertuig een eigen naam.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>always</source>
      <translation>altijd</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit has the type "{type}" in row {row}. Give all of its rows the same type.</source>
      <translation>dezelfde eenheid heeft in rij {row} het type "{type}". Geef al haar rijen hetzelfde type.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Some districts have the same "{field}", yet each counts as a station of its own. To join them, choose that field as "Station name" (NAME_FIELD).</source>
      <translation>Sommige districten hebben dezelfde "{field}", maar tellen elk als aparte kazerne. Kies dat veld als "Kazernenaam" (NAME_FIELD) om ze samen te voegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Merged {districts:,} districts into {count:,} stations, by name.</source>
      <translation>{districts:,} districten op naam samengevoegd tot {count:,} kazernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>These fields are left empty where a station's districts differ: {fields}.</source>
      <translation>Deze velden blijven leeg waar de districten van een kazerne verschillen: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>The districts of {station} differ in "{field}": {values}. Give each of them the figure for the whole station, or fill in just one.</source>
      <translation>De districten van {station} verschillen in "{field}": {values}. Geef elk het getal voor de hele kazerne, of vul er maar één in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" and "Stations" are the same layer. Choose your past calls as "Incidents", and your stations as "Stations".</source>
      <translation>"Incidenten" en "Kazernes" zijn dezelfde laag. Kies uw eerdere meldingen als "Incidenten" en uw kazernes als "Kazernes".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem to be the wrong way round: swap them.</source>
      <translation>"Kazernes" heeft {stations:,} rijen en "Incidenten" maar {incidents:,}. Ze lijken verwisseld: draai ze om.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right layer, and not the stations?</source>
      <translation>"Incidenten" bevat er maar {count:,} voor {catchments:,} verzorgingsgebieden. Is het de juiste laag, en niet die van de kazernes?</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, such as 52.3731.</source>
      <translation>De coördinaten van "{layer}" zijn allemaal leeg of onleesbaar. Schrijf ze als getallen, zoals 52.3731.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), may be millionths of a degree. If so, divide them by a million. Else choose "CRS of tables" (TABLE_CRS).</source>
      <translation>De coördinaten van "{layer}", zoals ({x:.10g}, {y:.10g}), zijn mogelijk miljoensten van een graad. Deel ze dan door een miljoen. Kies anders "CRS van tabellen" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and no other layer shows which CRS they are in. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>De coördinaten van "{layer}", zoals ({x:.10g}, {y:.10g}), zijn geen graden, en uit geen andere laag blijkt in welk CRS ze staan. Kies het als "CRS van tabellen" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.</source>
      <translation>In "{layer}" kan elk van beide getallen in ({x:.10g}, {y:.10g}) de X of lengtegraad zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", X is read from "{x}" and Y from "{y}".</source>
      <translation>In "{layer}" wordt X gelezen uit "{x}" en Y uit "{y}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", "{field}" is read as ({order}).</source>
      <translation>In "{layer}" wordt "{field}" gelezen als ({order}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{layer}" is taken to be in {crs}.</source>
      <translation>Voor "{layer}" wordt {crs} aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" only fit as degrees when divided by {unit:,.0f}, so they were.</source>
      <translation>De coördinaten van "{layer}" passen alleen als graden na deling door {unit:,.0f}, dus dat is gedaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>West or south has no minus in "{layer}", so it was given one.</source>
      <translation>West of zuid heeft in "{layer}" geen minteken, dus dat is toegevoegd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>X and Y of "{layer}" only fit when swapped, so they were.</source>
      <translation>X en Y van "{layer}" passen alleen omgewisseld, dus zijn ze omgewisseld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.</source>
      <translation>"{crs}" is geen CRS dat QGIS kent. Schrijf er een zoals EPSG:28992.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>The polygons of "{layer}" are taken as buildings, each a site.</source>
      <translation>De polygonen van "{layer}" worden opgevat als gebouwen, elk één locatie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out any that are not, such as a training site.</source>
      <translation>Deze rijen van "{layer}" hebben geen naam, maar tellen als kazerne: {rows}. Filter weg wat geen kazerne is, zoals een oefenterrein.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>A call is on time if the first vehicle arrives within so many minutes of it.</source>
      <translation>Hulp is op tijd als het eerste voertuig binnen zoveel minuten na de melding aankomt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Target (minutes)</source>
      <translation>Normtijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Wards or districts to report by. Without them, each of today's stations has a zone.</source>
      <translation>Wijken of districten om over te rapporteren. Anders krijgt elke huidige kazerne een zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Each zone's target (minutes)</source>
      <translation>Normtijd per zone (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Where it is empty, the general target holds.</source>
      <translation>Waar dit leeg is, geldt de algemene normtijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>zone {number}</source>
      <translation>zone {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>No call lies in any of the "{layer}". Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Geen enkele melding ligt in een zone van "{layer}". Controleer of de lagen hetzelfde gebied beslaan en elk het juiste CRS hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>{count:,} call(s) lie in no zone, and count only in the totals.</source>
      <translation>{count:,} melding(en) liggen in geen enkele zone en tellen alleen mee in de totalen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The road network, as lines. An OpenStreetMap layer needs no further settings.</source>
      <translation>Het wegennet, als lijnen. Een laag van OpenStreetMap heeft geen verdere instellingen nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Without it, vehicles go in a straight line.</source>
      <translation>Zonder wegen rijden voertuigen in een rechte lijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Roads</source>
      <translation>Wegen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The speed on each road, such as 50 or "25 mph".</source>
      <translation>De snelheid op elke weg, zoals 50 of "25 mph".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed field (km/h)</source>
      <translation>Veld voor snelheid (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for forward direction</source>
      <translation>Waarde voor voorwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way as they are drawn.</source>
      <translation>Markeert eenrichtingswegen in de tekenrichting.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for backward direction</source>
      <translation>Waarde voor achterwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way the other way.</source>
      <translation>Markeert eenrichtingswegen tegen de tekenrichting in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for both directions</source>
      <translation>Waarde voor beide richtingen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks two-way roads.</source>
      <translation>Markeert tweerichtingswegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default speed (km/h)</source>
      <translation>Standaardsnelheid (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads whose speed is missing or unreadable, or all if the layer has none.</source>
      <translation>Voor wegen waarvan de snelheid ontbreekt of onleesbaar is, of voor alle als de laag er geen heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Direction field</source>
      <translation>Veld voor richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks one-way streets. They count on the way out from the station.</source>
      <translation>Markeert eenrichtingswegen. Ze tellen op de heenweg vanaf de kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default direction</source>
      <translation>Standaardrichting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads that have none of the three values.</source>
      <translation>Voor wegen die geen van de drie waarden hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Forward direction</source>
      <translation>Voorwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Backward direction</source>
      <translation>Achterwaartse richting</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Both directions</source>
      <translation>Beide richtingen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Topology tolerance (m)</source>
      <translation>Topologie tolerantie (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Vertices this close count as a junction. It mends lines that just miss.</source>
      <translation>Punten die zo dicht bijeen liggen, tellen als knooppunt. Dat verbindt lijnen die elkaar net missen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed off the roads (km/h)</source>
      <translation>Snelheid buiten de weg (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>From a station to its nearest road, and from a road to the place.</source>
      <translation>Van een kazerne naar de dichtstbijzijnde weg, en van een weg naar de plaats.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>QGIS left out {count:,} road(s) whose geometry it cannot read.</source>
      <translation>QGIS heeft {count:,} weg(en) weggelaten waarvan het de geometrie niet kan lezen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>No road lies in the service area. {cause}</source>
      <translation>Er ligt geen weg in het werkgebied. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Skipped {count:,} road(s), or parts of them, without a location.</source>
      <translation>{count:,} weg(en), of delen daarvan, zonder locatie overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>"{value}" is filled in, but "{field}" is not. Choose the field that holds the value, or clear the value.</source>
      <translation>"{value}" is ingevuld, maar "{field}" niet. Kies het veld dat de waarde bevat, of wis de waarde.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are driven at {speed:g} km/h.</source>
      <translation>Op alle wegen wordt {speed:g} km/u gereden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>no class</source>
      <translation>geen klasse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.</source>
      <translation>Geen enkele lijn van "{layer}" is berijdbaar: {kinds}. Kies een laag met de straten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>The roads are read as OpenStreetMap data.</source>
      <translation>De wegen worden gelezen als gegevens van OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Left out {count:,} line(s) that cannot be driven: {kinds}.</source>
      <translation>{count:,} onberijdbare lijn(en) weggelaten: {kinds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are motorways, bridges or tunnels, so stations and places join them anywhere. Use a layer that has the streets too.</source>
      <translation>Alle wegen zijn snelwegen, bruggen of tunnels, dus kazernes en plaatsen sluiten er overal op aan. Gebruik een laag die ook de straten bevat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.</source>
      <translation>{count:,} snelweg(en), brug(gen) en tunnel(s) zijn alleen bij knooppunten toegankelijk.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{what} is read as miles per hour.</source>
      <translation>{what} wordt gelezen als mijl per uur.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.</source>
      <translation>Bij {count:,} weg(en) ontbreekt de snelheid of is die onleesbaar; daar geldt {speed:g} km/u.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} of {all:,} roads are driven at their speed limit.</source>
      <translation>Op {count:,} van de {all:,} wegen wordt de maximumsnelheid gereden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Without a limit, km/h are assumed: {speeds}.</source>
      <translation>Zonder maximumsnelheid wordt aangenomen, in km/u: {speeds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have none of the direction values, and take the default.</source>
      <translation>{count:,} weg(en) hebben geen van de richtingswaarden en krijgen de standaardrichting.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) are one-way.</source>
      <translation>{count:,} weg(en) hebben eenrichtingsverkeer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>in rows with more cells than the header</source>
      <translation>in rijen met meer cellen dan de kopregel</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>whose coordinates QGIS cannot read</source>
      <translation>waarvan QGIS de coördinaten niet kan lezen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The connection was lost, or the data changed or is damaged. Check it, add the layer again, and run again.</source>
      <translation>Het lezen van "{layer}" gaf {done:,} rijen, terwijl er {expected:,} werden verwacht. De verbinding is verbroken, of de gegevens zijn gewijzigd of beschadigd. Controleer dat, voeg de laag opnieuw toe en voer opnieuw uit.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected features only", and that its file or server can still be read.</source>
      <translation>"{layer}" heeft 0 rijen. Kies een andere laag, of controleer het filter, "Alleen geselecteerde objecten" en of het bestand of de server nog leesbaar is.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.</source>
      <translation>"{layer}" heeft geen veld "{field}". Kies voor "{parameter}" uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>QGIS does not show "{field}" of "{layer}", as it is an interval. To use it, make a view with extract(epoch from "{field}"), which gives its seconds.</source>
      <translation>QGIS toont "{field}" van "{layer}" niet, omdat het een interval is. Maak om het te gebruiken een view met extract(epoch from "{field}"), dat de seconden geeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter's field "{field}"</source>
      <translation>Veld "{field}" van het filter</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{cause} (feature {id})</source>
      <translation>{cause} (object {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>there is no field "{field}"</source>
      <translation>er is geen veld "{field}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter in "{parameter}" does not work: {cause}. Put field names in double quotes, and text in single quotes.</source>
      <translation>Het filter in "{parameter}" werkt niet: {cause}. Zet veldnamen tussen dubbele aanhalingstekens en tekst tussen enkele.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} row(s) above the header.</source>
      <translation>{count} rij(en) boven de kopregel overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>This sheet of "{layer}" has no field "{field}". If the table is on another sheet, add that one to the project, or write |layername=SHEET after the file.</source>
      <translation>Dit werkblad van "{layer}" heeft geen veld "{field}". Staat de tabel op een ander werkblad, voeg dat dan aan het project toe, of schrijf |layername=SHEET achter het bestand.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} empty row(s) of "{layer}".</source>
      <translation>{count} lege rij(en) van "{layer}" overgeslagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped the last row of "{layer}": it is a total.</source>
      <translation>De laatste rij van "{layer}" is overgeslagen: het is een totaal.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and that would change the plan. Correct them in the file, or remove them.</source>
      <translation>QGIS heeft {count:,} rij(en) van "{layer}" weggelaten waarvan het de coördinaten niet kan lezen, en dat zou het plan veranderen. Verbeter ze in het bestand of verwijder ze.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>"{layer}" has letters that cannot be read. Set its encoding.</source>
      <translation>"{layer}" bevat onleesbare tekens. Stel de codering in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Station name</source>
      <translation>Kazernenaam</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Names the stations in labels, tables and messages. Left empty, a field that looks like a name or an id is used.</source>
      <translation>Benoemt de kazernes in labels, tabellen en berichten. Indien leeg wordt een veld gebruikt dat op een naam of ID lijkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{name} (row {row})</source>
      <translation>{name} (rij {row})</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>row {row}</source>
      <translation>rij {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>station {number}</source>
      <translation>kazerne {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} is empty, so 0, for: {rows}.</source>
      <translation>{what} is leeg, dus 0, voor: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} is empty</source>
      <translation>{row} is leeg</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} has "{value}"</source>
      <translation>{row} heeft "{value}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose another field.</source>
      <translation>{what} moet getallen van 0 of meer bevatten, maar {rows}. Verbeter dat of kies een ander veld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>Time zone</source>
      <translation>Tijdzone</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The service's own, such as Europe/Amsterdam. Times that are stored in UTC, or with an offset, are converted to it. Times that name no zone are taken as they are written.</source>
      <translation>Die van de dienst zelf, zoals Europe/Amsterdam. Tijden die in UTC of met een tijdverschil zijn opgeslagen, worden ernaar omgerekend. Tijden zonder tijdzone gelden zoals ze er staan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The times of "{layer}" are marked as UTC, so hours and days are counted in UTC. If your local time differs, set "Time zone" (TIME_ZONE).</source>
      <translation>De tijden van "{layer}" zijn gemarkeerd als UTC, dus uren en dagen worden in UTC geteld. Wijkt uw lokale tijd af, stel dan "Tijdzone" (TIME_ZONE) in.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>"{zone}" is not a time zone that QGIS knows. Write one such as Europe/Amsterdam, America/New_York or UTC.</source>
      <translation>"{zone}" is geen tijdzone die QGIS kent. Schrijf er een zoals Europe/Amsterdam, America/New_York of UTC.</translation>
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
      <source>How the export was read</source>
      <translation>Hoe de export is gelezen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>The method for risk and allocation follows {paper}.</source>
      <translation>De methode voor risico en verdeling volgt {paper}.</translation>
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
      <source>Made with Risk Allocation {version}, in QGIS {qgis}.</source>
      <translation>Gemaakt met Risk Allocation {version}, in QGIS {qgis}.</translation>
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
      <location filename="../algorithms/report/performance/periods.py" />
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
      <location filename="../algorithms/steps/shifts/risk.py" />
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
      <location filename="../algorithms/report/response/layout.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>no</source>
      <translation>nee</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (not a file)</source>
      <translation>{layer} (geen bestand)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (a selection, or with unsaved edits)</source>
      <translation>{layer} (een selectie, of met niet-opgeslagen bewerkingen)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>no data</source>
      <translation>geen gegevens</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>main road</source>
      <translation>hoofdweg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Names left out for lack of room: {count:,}</source>
      <translation>Namen weggelaten wegens ruimtegebrek: {count:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Map</source>
      <translation>Kaart</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>{km:,g} km</source>
      <translation>{km:,g} km</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>gains a vehicle that has no crew</source>
      <translation>krijgt een voertuig zonder ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station (its vehicles, if more than one)</source>
      <translation>kazerne (aantal voertuigen, indien meer dan één)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station</source>
      <translation>kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>has a vehicle without a crew</source>
      <translation>heeft een voertuig zonder ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>other hours, turnout or vehicles</source>
      <translation>andere uren, uitruktijd of voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Technical annex</source>
      <translation>Technische bijlage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Made on {day}.</source>
      <translation>Gemaakt op {day}.</translation>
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
      <source>Only incidents where {filter} were used.</source>
      <translation>Alleen incidenten waarvoor {filter} geldt, zijn gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Days chosen: {first} to {last}.</source>
      <translation>Gekozen dagen: {first} t/m {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only a selection of the incidents was used.</source>
      <translation>Er is alleen een selectie van de incidenten gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{share:.0%} of the incidents were unusable or outside the area.</source>
      <translation>{share:.0%} van de incidenten was onbruikbaar of lag buiten het gebied.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The annex has notes on the data: read them before you decide.</source>
      <translation>De bijlage bevat opmerkingen over de gegevens: lees die voor u beslist.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>The lowest share on time comes first.</source>
      <translation>Het laagste aandeel op tijd staat bovenaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{count:,} more are in the table of all figures.</source>
      <translation>Nog {count:,} staan in de tabel met alle cijfers.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs</source>
      <translation>Inzetten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls</source>
      <translation>Meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time</source>
      <translation>Op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Mean</source>
      <translation>Gemiddelde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>90% within</source>
      <translation>90% binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{measure}, 90%</source>
      <translation>{measure}, 90%</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, of every run that arrived, first or not.</source>
      <translation>Tijden (min:s) vanaf de melding, van elke inzet die ter plaatse kwam, als eerste of niet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit of each type arrived.</source>
      <translation>Tijden (min:s) vanaf de melding, tot de eerste eenheid van elk type ter plaatse was.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit arrived.</source>
      <translation>Tijden (min:s) vanaf de melding, tot de eerste eenheid ter plaatse was.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>A zone is the area nearest to a station.</source>
      <translation>Een zone is het gebied dat het dichtst bij een kazerne ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Nearest station first</source>
      <translation>Dichtstbijzijnde kazerne eerst</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Busy</source>
      <translation>Bezet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>All years</source>
      <translation>Alle jaren</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>90th percentile</source>
      <translation>90e percentiel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>All calls</source>
      <translation>Alle meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The time (min:s) within which nine calls in ten were served, and the calls counted.</source>
      <translation>De tijd (min:s) waarbinnen negen op de tien meldingen zijn bediend, en de getelde meldingen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The stages of a force are those of the vehicle that completed it.</source>
      <translation>Voor de volle sterkte gelden de deeltijden van het voertuig dat haar compleet maakte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The full force is left out. It needs a row for each unit sent, and a standard that asks for several vehicles, or for people with "crew" in a fleet table.</source>
      <translation>De volle sterkte is weggelaten. Die vraagt een rij per ingezette eenheid, en een norm die meerdere voertuigen eist, of personen met "crew" in een wagenparktabel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The rarer classes are in the table by class.</source>
      <translation>De zeldzamere soorten staan in de tabel per soort melding.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Standards of Cover</source>
      <translation>Dekkingsplan (Standards of Cover)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>First unit</source>
      <translation>Eerste eenheid</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Force</source>
      <translation>Sterkte</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Measure</source>
      <translation>Maat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Target</source>
      <translation>Normtijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{share} of the records could be used: {timed:,} of {count:,} calls have a place, a moment and an arrival.</source>
      <translation>{share} van de registraties was bruikbaar: {timed:,} van de {count:,} meldingen hebben een plaats, een tijdstip en een aankomst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{measure} is known for {share:.1%} of those.</source>
      <translation>{measure} is bekend voor {share:.1%} daarvan.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Left out: {measures}. To add that, the export needs a column for: {names}.</source>
      <translation>Weggelaten: {measures}. Daarvoor heeft de export een kolom nodig voor: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Busy time</source>
      <translation>Inzetduur</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by unit</source>
      <translation>cijfers per eenheid</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>how busy each unit is</source>
      <translation>de bezettingsgraad van elke eenheid</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by station</source>
      <translation>cijfers per kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by class</source>
      <translation>cijfers per soort melding</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by priority</source>
      <translation>cijfers per prioriteit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>The column “{name}” would add {what}.</source>
      <translation>De kolom “{name}” zou {what} toevoegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Times used and left out</source>
      <translation>Gebruikte en weggelaten tijden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>A call's times are those of its first arrival. A time that is missing, 0 or negative is left out of that measure alone; a long time stays in. Percentiles are interpolated between the two nearest times.</source>
      <translation>De tijden van een melding zijn die van de eerste eenheid ter plaatse. Een tijd die ontbreekt, 0 of negatief is, vervalt alleen voor die maat; een lange tijd blijft meetellen. Percentielen zijn geïnterpoleerd tussen de twee dichtstbijzijnde tijden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls with a time</source>
      <translation>Meldingen met een tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls without</source>
      <translation>Meldingen zonder</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Review of past performance</source>
      <translation>Evaluatie van de prestaties</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Why calls were late</source>
      <translation>Waarom hulp te laat kwam</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst zones and hours</source>
      <translation>De slechtste zones en uren</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The records</source>
      <translation>De registraties</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Only {count} call(s) have a time: too few to judge.</source>
      <translation>Slechts {count} melding(en) hebben een tijd: te weinig voor een oordeel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The first vehicle reached {share} of the calls {within}.</source>
      <translation>Het eerste voertuig bereikte {share} van de meldingen {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are so few calls that chance plays a large part.</source>
      <translation>Er zijn zo weinig meldingen dat toeval een grote rol speelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{met} of {judged} standards were met.</source>
      <translation>Gehaalde normen: {met} van de {judged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was met.</source>
      <translation>“{standard}” is gehaald.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was missed.</source>
      <translation>“{standard}” is niet gehaald.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count} more could not be judged.</source>
      <translation>Niet te beoordelen: nog {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>At priority {priority} it was {share}, with a mean of {mean} and 90% within {p90}.</source>
      <translation>Bij prioriteit {priority} was het {share}, met een gemiddelde van {mean} en 90% binnen {p90}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{name} (the most urgent)</source>
      <translation>{name} (de meest urgente)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>mean time (min:s)</source>
      <translation>gemiddelde tijd (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>nine calls in ten within</source>
      <translation>negen op de tien meldingen binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>calls with a time</source>
      <translation>meldingen met een tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The share on time was lowest in {zones}.</source>
      <translation>Het aandeel op tijd was het laagst in {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The zones differ no more than chance explains.</source>
      <translation>De zones verschillen niet meer dan toeval verklaart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst hours were {hours}.</source>
      <translation>De slechtste uren waren {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The hours differ no more than chance explains.</source>
      <translation>De uren verschillen niet meer dan toeval verklaart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count:,} zone(s) with late calls had fewer than {few} calls, too few to rank.</source>
      <translation>{count:,} zone(s) met overschrijdingen hadden minder dan {few} meldingen, te weinig voor een rangorde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are too few late calls to rank them.</source>
      <translation>Er zijn te weinig overschrijdingen voor een rangorde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>No standard was chosen, so the target is asked of nine calls in ten.</source>
      <translation>Er is geen norm gekozen, dus de normtijd wordt geëist voor negen op de tien meldingen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Check the standard against the edition in force.</source>
      <translation>Controleer de norm aan de hand van de geldende versie.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>In times and the share on time, each call counts by its weight.</source>
      <translation>In de tijden en het aandeel op tijd telt elke melding naar haar gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share on time</source>
      <translation>Aandeel op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A long drive by a unit with no known station</source>
      <translation>Een lange rit van een eenheid zonder bekende kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Too few calls were late to tell why.</source>
      <translation>Er waren te weinig overschrijdingen om te zeggen waarom.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>None was late.</source>
      <translation>Er was geen overschrijding.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>{stage} loses the most time: {part} of the {whole} that a late call takes longer than one on time.</source>
      <translation>Bij “{stage}” gaat de meeste tijd verloren: {part} van de {whole} die een overschrijding langer duurt dan een melding op tijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Causes of the {count:,} late calls: {causes}.</source>
      <translation>Oorzaken van de {count:,} overschrijdingen: {causes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Mean (min:s)</source>
      <translation>Gemiddelde (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Calls on time</source>
      <translation>Meldingen op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Late calls</source>
      <translation>Overschrijdingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Difference</source>
      <translation>Verschil</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A call is late if no vehicle came {within}. Its cause is the part that took longest beyond what a call on time takes. Distances are straight lines.</source>
      <translation>Een melding is een overschrijding als er geen voertuig {within} kwam. De oorzaak is het deel dat het meest uitliep ten opzichte van een melding op tijd. Afstanden zijn hemelsbreed.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Main cause</source>
      <translation>Hoofdoorzaak</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Share</source>
      <translation>Aandeel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>“{cause}” also holds the delays that are not on record: {stages}.</source>
      <translation>“{cause}” omvat ook de vertragingen die niet zijn geregistreerd: {stages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At a call without a time of day, no vehicle can be seen to be busy.</source>
      <translation>Bij een melding zonder kloktijd is niet te zien of een voertuig bezet was.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>The records do not say when a vehicle was free again, so each call is taken to keep it for {minutes:,.0f} minutes.</source>
      <translation>De registraties zeggen niet wanneer een voertuig weer vrij was, dus per melding is {minutes:,.0f} minuten aangenomen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At {count:,} of the calls under “{cause}”, a nearer station did not come first, though the records show it at no other call.</source>
      <translation>Bij {count:,} van de meldingen onder “{cause}” was een kazerne die dichterbij ligt niet als eerste ter plaatse, hoewel de registraties haar bij geen andere melding tonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Where it is not known from where a vehicle set out, a long way cannot be told from a slow drive. The layer of calls has both under “{cause}”.</source>
      <translation>Waar niet bekend is vanwaar een voertuig vertrok, is een lange weg niet te onderscheiden van een trage rit. De laag met meldingen heeft beide onder “{cause}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>There are too few calls or days before or since {day} to compare.</source>
      <translation>Er zijn voor of sinds {day} te weinig meldingen of dagen om te vergelijken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>within chance</source>
      <translation>binnen het toeval</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>better</source>
      <translation>beter</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, the mean of all calls went from {mean_before} to {mean_since} ({mean_verdict}), and the share on time from {share_before} to {share_since} ({share_verdict}).</source>
      <translation>Sinds {day} ging het gemiddelde van alle meldingen van {mean_before} naar {mean_since} ({mean_verdict}), en het aandeel op tijd van {share_before} naar {share_since} ({share_verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Standard: {name}</source>
      <translation>Norm: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>No zone, station, unit, hour or kind of call changed beyond chance.</source>
      <translation>Geen zone, kazerne, eenheid, uur of soort melding veranderde meer dan toeval verklaart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>{count:,} groups changed beyond chance. Those that got worse come first:</source>
      <translation>{count:,} groepen veranderden meer dan toeval verklaart. De verslechterde staan bovenaan:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Only these groups changed beyond chance:</source>
      <translation>Alleen deze groepen veranderden meer dan toeval verklaart:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, against the time before</source>
      <translation>Sinds {day}, tegenover de tijd ervoor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>▲ is better and ▼ is worse, by more than chance explains. That allows for good and bad days, and for the many groups compared, but not for the season or for another mix of calls. A group needs {few} calls in each period.</source>
      <translation>▲ is beter en ▼ is slechter, met meer dan toeval verklaart. Dat houdt rekening met goede en slechte dagen en met de vele vergeleken groepen, maar niet met het seizoen of een andere mix van meldingen. Een groep heeft in elke periode {few} meldingen nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Count</source>
      <translation>Aantal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>A standard is judged only on the calls at which all that it asks for was timed.</source>
      <translation>Een norm wordt alleen beoordeeld op de meldingen waarbij van alles wat ze eist een tijd is geregistreerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Standard</source>
      <translation>Norm</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Asked</source>
      <translation>Geëist</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Achieved</source>
      <translation>Behaald</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Not judged: {reason}</source>
      <translation>Niet beoordeeld: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Met</source>
      <translation>Gehaald</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Missed</source>
      <translation>Niet gehaald</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, even counted from the call</source>
      <translation>Gehaald, zelfs geteld vanaf de melding</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, with {time} min to spare</source>
      <translation>Gehaald, met {time} min over</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Missed by {time} min</source>
      <translation>Met {time} min overschreden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{result} (within chance)</source>
      <translation>{result} (binnen het toeval)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Types of unit</source>
      <translation>Typen eenheden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Classes of call</source>
      <translation>Soorten meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Priorities</source>
      <translation>Prioriteiten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>“{standard}” is an example from secondary sources: check it against the edition in force. Its kinds of call and vehicle were recognised by their names. If they are wrong, give a table of your own standards.</source>
      <translation>“{standard}” is een voorbeeld uit secundaire bronnen: controleer het aan de hand van de geldende versie. De soorten meldingen en voertuigen zijn aan hun namen herkend. Kloppen ze niet, geef dan een tabel met uw eigen normen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>What the standards cover</source>
      <translation>Waarvoor de normen gelden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>a mean of {time}</source>
      <translation>een gemiddelde van {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} on time</source>
      <translation>{share:.0%} op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} within {time}</source>
      <translation>{share:.0%} binnen {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{part:,} of {whole:,}</source>
      <translation>{part:,} van de {whole:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs the column {names}</source>
      <translation>de kolom {names} is nodig</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it covers none of the calls</source>
      <translation>de norm geldt voor geen van de meldingen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs a row for each unit sent</source>
      <translation>er is een rij per ingezette eenheid nodig</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs "crew" in a fleet table</source>
      <translation>"crew" in een wagenparktabel is nodig</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>too few calls got what it asks for</source>
      <translation>te weinig meldingen kregen wat de norm eist</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} people</source>
      <translation>{count:,} personen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} vehicles</source>
      <translation>{count:,} voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>none</source>
      <translation>geen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Hour of the day</source>
      <translation>Uur van de dag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The stages by hour of the day</source>
      <translation>De deeltijden per uur van de dag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by month</source>
      <translation>Het verloop per maand</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by day</source>
      <translation>Het verloop per dag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>On time (%)</source>
      <translation>Op tijd (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>These are the busiest of each type. The table by unit has the others.</source>
      <translation>Dit zijn de drukste van elk type. De overige staan in de tabel per eenheid.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>How busy the units were</source>
      <translation>Hoe druk de eenheden het hadden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>From dispatch until free again, as a share of the hours on duty. Without a fleet table, those are the hours in which a unit takes calls, on every day.</source>
      <translation>Van alarmering tot weer vrij, als aandeel van de diensturen. Zonder wagenparktabel zijn dat de uren waarin een eenheid meldingen rijdt, op elke dag.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>Busy (%)</source>
      <translation>Bezet (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>mean</source>
      <translation>gemiddelde</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>{measure} (minutes)</source>
      <translation>{measure} (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>{count:,} of these points rest on fewer than {few} calls, so chance moves them much.</source>
      <translation>{count:,} van deze punten berusten op minder dan {few} meldingen, dus toeval verschuift ze sterk.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>* Fewer than {few} calls, so chance plays a large part. Figures on fewer than {fewest} are not shown.</source>
      <translation>* Minder dan {few} meldingen, dus toeval speelt een grote rol. Cijfers over minder dan {fewest} worden niet getoond.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station</source>
      <translation>Kazerne</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Unit</source>
      <translation>Eenheid</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Type of unit</source>
      <translation>Type eenheid</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Class of call</source>
      <translation>Soort melding</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Priority</source>
      <translation>Prioriteit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Day of the week</source>
      <translation>Dag van de week</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Month</source>
      <translation>Maand</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Year</source>
      <translation>Jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Monday</source>
      <translation>maandag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Tuesday</source>
      <translation>dinsdag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Wednesday</source>
      <translation>woensdag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Thursday</source>
      <translation>donderdag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Friday</source>
      <translation>vrijdag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Saturday</source>
      <translation>zaterdag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Sunday</source>
      <translation>zondag</translation>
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
      <location filename="../core/layouts/search/limits.py" />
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
      <location filename="../algorithms/steps/response/options.py" />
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
      <location filename="../algorithms/report/response/columns.py" />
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
      <location filename="../algorithms/report/response/front.py" />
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
      <location filename="../algorithms/report/shifts/details.py" />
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
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move one vehicle.</source>
      <translation>Verplaats één voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move {count:,} vehicles.</source>
      <translation>Verplaats {count:,} voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add one vehicle.</source>
      <translation>Voeg één voertuig toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add {count:,} vehicles.</source>
      <translation>Voeg {count:,} voertuigen toe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw one vehicle.</source>
      <translation>Neem één voertuig uit dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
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
      <location filename="../algorithms/report/response/advice.py" />
      <source>No advice can be given.</source>
      <translation>Er is geen advies te geven.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Keep today's layout.</source>
      <translation>Behoud de huidige spreiding.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found another, but no clear gain when that was put to the test.</source>
      <translation>De zoektocht vond een andere, maar bij toetsing gaf die geen duidelijke winst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found no better one within your limits.</source>
      <translation>De zoektocht vond binnen uw grenzen geen betere.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time goes from {today} to {then}.</source>
      <translation>Het aandeel op tijd gaat van {today} naar {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>For the first vehicle of the type "{type}", the mean changes by {change}.</source>
      <translation>Voor het eerste voertuig van het type "{type}" verandert het gemiddelde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {names}.</source>
      <translation>Open {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {names}.</source>
      <translation>Sluit {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Fewer vehicles at {names}.</source>
      <translation>Minder voertuigen in {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>More vehicles at {names}.</source>
      <translation>Meer voertuigen in {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Only the type "{type}" was placed, and the search went by its times alone. The other types stay where they are.</source>
      <translation>Alleen het type "{type}" is geplaatst, en er is alleen op de tijden daarvan gezocht. De andere typen blijven waar ze zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The best layout found: {actions}</source>
      <translation>De beste gevonden spreiding: {actions}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>It goes beyond what was asked, and was not tested. Set "Most vehicles to move" to have further moves tested and advised.</source>
      <translation>Die gaat verder dan gevraagd, en is niet getoetst. Stel "Maximaal te verplaatsen voertuigen" in om verdere verplaatsingen te laten toetsen en adviseren.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Its further moves did not pay when they were put to the test.</source>
      <translation>De verdere verplaatsingen daarin loonden niet in de toets.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The next best sites, with the change in the mean: {sites}.</source>
      <translation>De volgende beste locaties, met het verschil in het gemiddelde: {sites}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>On half of the calls alone, the search kept today's layout.</source>
      <translation>Op alleen de helft van de meldingen behield de zoektocht de huidige spreiding.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>In a test on calls that the search had not seen, the mean changed by {change}.</source>
      <translation>In een toets op meldingen die de zoektocht niet had gezien, veranderde het gemiddelde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time changed by {points} ± {margin} percentage points.</source>
      <translation>Het aandeel op tijd veranderde met {points} ± {margin} procentpunt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The slowest zone changed by {change}.</source>
      <translation>De traagste zone veranderde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The second vehicle's mean changed by {change}.</source>
      <translation>Het gemiddelde van het tweede voertuig veranderde met {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>A search flatters itself. So to test it, it was also run on the calls before {day} alone, and that layout was tried on the {count:,} later ones.</source>
      <translation>Een zoektocht rekent zich rijk. Als toets is ze daarom ook uitgevoerd op alleen de meldingen vóór {day}, en die spreiding is beproefd op de {count:,} latere.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>So the figures here are probably too good.</source>
      <translation>De cijfers hier zijn dus waarschijnlijk te gunstig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No limit was set on how slow a zone may get.</source>
      <translation>Er is geen grens gesteld aan hoe traag een zone mag worden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No zone's mean was allowed to exceed {limit}.</source>
      <translation>Het gemiddelde mocht in geen enkele zone boven {limit} komen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The maps and figures follow the field "advised". The field "vehicles" holds the best layout found, which is not advised.</source>
      <translation>De kaarten en cijfers volgen het veld "advised". Het veld "vehicles" bevat de beste gevonden spreiding, die niet wordt geadviseerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{name} is at {coordinates}, {near}.</source>
      <translation>{name} ligt op {coordinates}, {near}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>latitude {y}, longitude {x}</source>
      <translation>breedtegraad {y}, lengtegraad {x}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{km:,.1f} km from {station}</source>
      <translation>{km:,.1f} km van {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Times are in minutes and seconds, from the call until the first vehicle arrives.</source>
      <translation>Tijden zijn in minuten en seconden, van de melding tot het eerste voertuig ter plaatse is.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>A range holds the change from today nine times in ten.</source>
      <translation>Een marge bevat het verschil met nu in negen van de tien gevallen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{change} (too few calls for a range)</source>
      <translation>{change} (te weinig meldingen voor een marge)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} more</source>
      <translation>{amount} meer</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} fewer</source>
      <translation>{amount} minder</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} later</source>
      <translation>{amount} later</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} sooner</source>
      <translation>{amount} eerder</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points higher</source>
      <translation>{amount} punten hoger</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points lower</source>
      <translation>{amount} punten lager</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>about the same</source>
      <translation>ongeveer gelijk</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>no change</source>
      <translation>geen wijziging</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>unclear: {low} to {high}</source>
      <translation>onduidelijk: {low} tot {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>up to {amount}</source>
      <translation>tot {amount}</translation>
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
      <source>Second vehicle (min:s)</source>
      <translation>Tweede voertuig (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The second vehicle is timed at the calls that need one.</source>
      <translation>De tijd van het tweede voertuig geldt voor de meldingen die er een nodig hebben.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other stations hardly change.</source>
      <translation>De overige kazernes veranderen nauwelijks.</translation>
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
      <location filename="../core/comparison/capacity.py" />
      <source>{subject}: {text}</source>
      <translation>{subject}: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>These are the first {count} rows. The layer has all.</source>
      <translation>Dit zijn de eerste {count} rijen. De laag bevat ze allemaal.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times today</source>
      <translation>Huidige opkomsttijden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under a proposal</source>
      <translation>Opkomsttijden bij een voorstel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The options change that by {amount}.</source>
      <translation>De varianten veranderen dat met {amount}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under {count:,} options</source>
      <translation>Opkomsttijden bij {count:,} varianten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The details have every option and standard.</source>
      <translation>De details bevatten elke variant en norm.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>No call could be timed for: {names}.</source>
      <translation>Bij geen enkele melding was een tijd te bepalen voor: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The largest loss is in {zone}: {change}.</source>
      <translation>Het grootste verlies is in {zone}: {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The first {type} comes later in {zones}.</source>
      <translation>Het eerste voertuig van het type {type} komt later in {zones}.</translation>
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
      <source>Advised</source>
      <translation>Geadviseerd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Sites for a new station</source>
      <translation>Locaties voor een nieuwe kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Name</source>
      <translation>Naam</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Coordinates</source>
      <translation>Coördinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Nearest station</source>
      <translation>Dichtstbijzijnde kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Change in mean (s)</source>
      <translation>Verschil in gem. (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time (percentage points)</source>
      <translation>Op tijd (procentpunten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Each figure is for the whole layout, with a new station at that site. Check that the ground can be built on.</source>
      <translation>Elk cijfer geldt voor de hele spreiding, met een nieuwe kazerne op die locatie. Controleer of daar gebouwd kan worden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The best other layout, which is not advised</source>
      <translation>De beste andere spreiding, die niet wordt geadviseerd</translation>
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
      <source>In all (s)</source>
      <translation>Totaal (s)</translation>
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
      <source>This many vehicles</source>
      <translation>Dit aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Against one fewer (s)</source>
      <translation>T.o.v. één minder (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>square kilometres that differ from the zone's mean</source>
      <translation>vierkante kilometers die afwijken van het gemiddelde van de zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Mean time (minutes)</source>
      <translation>Gem. tijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time</source>
      <translation>Verschil in gem. tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>neighbourhood that loses most</source>
      <translation>buurt die het meest inlevert</translation>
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
      <source>The calls were replayed in order of time. Each got the vehicles that it needed, from those on duty and free, and waited if all were busy. Today and each option met the same calls and the same luck.</source>
      <translation>De meldingen zijn op volgorde van tijd nagespeeld. Elke kreeg de benodigde voertuigen, uit de voertuigen die dienst hadden en vrij waren, en wachtte als alle bezet waren. De huidige situatie en elke variant kregen dezelfde meldingen en hetzelfde toeval.</translation>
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
      <location filename="../algorithms/report/response/overview.py" />
      <source>{vehicles:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>{vehicles:,} voertuig(en) in {stations:,} kazerne(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>On time: {target}</source>
      <translation>Op tijd: {target}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Late calls a year</source>
      <translation>Overschrijdingen per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>What it is</source>
      <translation>Wat het is</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Mean time</source>
      <translation>Gemiddelde tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Nine calls in ten within</source>
      <translation>Negen op de tien meldingen binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Zone that loses most</source>
      <translation>Zone die het meest inlevert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Neighbourhood that loses most</source>
      <translation>Buurt die het meest inlevert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>See below.</source>
      <translation>Zie hieronder.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>First {type}, on average</source>
      <translation>Eerste {type}, gemiddeld</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The times were learnt from {count:,} recorded responses.</source>
      <translation>De tijden zijn geleerd uit {count:,} geregistreerde uitrukken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Today's figures are the recorded ones. An option adds the change that the replay shows. By itself, the replay of today gives a mean of {mean} (to which it was fitted), nine in ten within {p90}, and {share} on time.</source>
      <translation>De huidige cijfers zijn de geregistreerde; bij een variant komt daar het verschil bij dat het naspelen toont. Op zichzelf geeft het naspelen van nu een gemiddelde van {mean} (waarop het is afgesteld), negen op de tien binnen {p90}, en {share} op tijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>No zone has enough records for a test on later calls.</source>
      <translation>Geen zone heeft genoeg registraties voor een toets op latere meldingen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>As a test, the calls before {day} were used to foresee the later ones. A zone's mean was typically {error} off; assuming that nothing changes gives {before}.</source>
      <translation>Als toets zijn met de meldingen vóór {day} de latere voorspeld. Een zonegemiddelde zat er doorgaans {error} naast; aannemen dat niets verandert geeft {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>That tests today's layout. The effect of a change is less sure.</source>
      <translation>Dat toetst de huidige spreiding. Het effect van een wijziging is minder zeker.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Each station is taken to have one vehicle today.</source>
      <translation>Aangenomen is dat elke kazerne nu één voertuig heeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Distances are straight lines, which know no river or railway.</source>
      <translation>Afstanden zijn hemelsbreed en houden geen rekening met rivier of spoor.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The calls had no time of day, so bursts of them are understated.</source>
      <translation>De meldingen hadden geen tijdstip, dus pieken worden onderschat.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A zone is the area nearest to one of today's stations.</source>
      <translation>Een zone is het gebied dat het dichtst bij een van de huidige kazernes ligt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A station that opens has no records, so its turnout is a guess.</source>
      <translation>Een kazerne die opent heeft geen registraties, dus haar uitruktijd is een aanname.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>These zones had no calls, so were not judged: {zones}.</source>
      <translation>Deze zones hadden geen meldingen en zijn dus niet beoordeeld: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The station on record is nearly always the fastest one. If that field holds the district, and not who came, leave it out: it hides what a second vehicle at a station is worth.</source>
      <translation>De geregistreerde kazerne is bijna altijd de snelste. Bevat dat veld het district, en niet wie er kwam, laat het dan weg: het verbergt wat een tweede voertuig op een kazerne waard is.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Near {station}, the calls before foresaw {foreseen} ({low} to {high}), and the records show {recorded} ± {margin}.</source>
      <translation>Bij {station} voorspelden de eerdere meldingen {foreseen} ({low} tot {high}), en de registraties tonen {recorded} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The stations changed within the log, so today's figures are of the days with today's stations: {changes}.</source>
      <translation>De kazernes zijn binnen de periode gewijzigd, dus de huidige cijfers gaan over de dagen met de huidige kazernes: {changes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} answers from {day}</source>
      <translation>{station} rukt uit vanaf {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} stops on {day}</source>
      <translation>{station} stopt op {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These stations count as open today, yet have stopped answering: {names}. If one is closed, give it no vehicles.</source>
      <translation>Deze kazernes gelden nu als open, maar rukken niet meer uit: {names}. Is er een gesloten, geef die dan geen voertuigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Going by the records, a vehicle is away for other duties {share:.0%} of the time.</source>
      <translation>Volgens de registraties is een voertuig {share:.0%} van de tijd afwezig voor andere taken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A vehicle is assumed to be away for other duties {share:.0%} of the time.</source>
      <translation>Aangenomen is dat een voertuig {share:.0%} van de tijd afwezig is voor andere taken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{count:,} unit(s) of other types</source>
      <translation>{count:,} eenheid/eenheden van andere typen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Units with no station keep their recorded times in every option: {types}.</source>
      <translation>Eenheden zonder kazerne houden in elke variant hun geregistreerde tijden: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These times rest on assumptions about turnout and speed, and were not checked against any recorded time. Take them as a rough guide.</source>
      <translation>Deze tijden berusten op aannames over uitruktijd en snelheid, en zijn aan geen enkele geregistreerde tijd getoetst. Zie ze als ruwe indicatie.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The model did poorly in its test on the records: use it with care.</source>
      <translation>Het model deed het slecht in de toets op de registraties: gebruik het voorzichtig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Today the first vehicle takes {mean} on average.</source>
      <translation>Nu doet het eerste voertuig er gemiddeld {mean} over.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle still takes {mean}.</source>
      <translation>Het eerste voertuig doet er gemiddeld nog steeds {mean} over.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} later: in {mean}, not {today}.</source>
      <translation>Het eerste voertuig komt gemiddeld {change} later: na {mean} in plaats van {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} sooner: in {mean}, not {today}.</source>
      <translation>Het eerste voertuig komt gemiddeld {change} eerder: na {mean} in plaats van {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the first vehicle of any type, no zone loses {seconds} s or more.</source>
      <translation>Gemeten aan het eerste voertuig, ongeacht het type, levert geen zone {seconds} s of meer in.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone loses {seconds} s or more on average.</source>
      <translation>Geen enkele zone levert gemiddeld {seconds} s of meer in.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hulp komt later in {count:,} van de {total:,} zones, met {share:.1%} van de meldingen: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The worst-hit neighbourhood lies {place}, and loses {change}.</source>
      <translation>De zwaarst getroffen buurt ligt {place} en verliest {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone gains {seconds} s or more.</source>
      <translation>Geen enkele zone wint {seconds} s of meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hulp komt eerder in {count:,} van de {total:,} zones, met {share:.1%} van de meldingen: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zones: {zones}.</source>
      <translation>De traagste zones: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, at {mean}.</source>
      <translation>De traagste zone blijft {name}, met {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, and goes from {today} to {mean}.</source>
      <translation>De traagste zone blijft {name}, en gaat van {today} naar {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.</source>
      <translation>De traagste zone is dan {name}, met {mean}. Nu is dat {name_today}, met {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The change in the mean is within its margin of error.</source>
      <translation>Het verschil in het gemiddelde valt binnen de foutmarge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>There is no second vehicle any more.</source>
      <translation>Er is geen tweede voertuig meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The second vehicle loses more, most of all in {zones}.</source>
      <translation>Het tweede voertuig levert meer in, vooral in {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>“{one}” and “{other}”</source>
      <translation>“{one}” en “{other}”</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the mean time over all calls, these cannot be told apart: {pairs}.</source>
      <translation>Op de gemiddelde tijd van alle meldingen zijn deze niet te onderscheiden: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Proposal</source>
      <translation>Voorstel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>No change from today.</source>
      <translation>Geen wijziging ten opzichte van nu.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>That closes {names}.</source>
      <translation>Daarmee sluit u {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>The vehicles go from {today:,} to {then:,}.</source>
      <translation>Het aantal voertuigen gaat van {today:,} naar {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {station} with {vehicle}.</source>
      <translation>Open {station} met {vehicle}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Add {vehicle} at {station}.</source>
      <translation>Voeg {vehicle} toe in {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Withdraw {vehicle} from {station}.</source>
      <translation>Neem {vehicle} van {station} uit dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Move {unit} from {origin} to {station}.</source>
      <translation>Verplaats {unit} van {origin} naar {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {origin}, and move its vehicles to {station}.</source>
      <translation>Sluit {origin}, en verplaats de voertuigen naar {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Let {what} turn out in {minutes:,.3g} min.</source>
      <translation>Laat {what} in {minutes:,.3g} min uitrukken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} around the clock.</source>
      <translation>Beman {what} dag en nacht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} only at these hours: {hours}.</source>
      <translation>Beman {what} alleen op deze uren: {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle ({type})</source>
      <translation>één voertuig ({type})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle</source>
      <translation>één voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>in {zone}, {place}</source>
      <translation>in {zone}, {place}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>around {station}</source>
      <translation>rond {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north</source>
      <translation>noorden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-east</source>
      <translation>noordoosten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>east</source>
      <translation>oosten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-east</source>
      <translation>zuidoosten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south</source>
      <translation>zuiden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-west</source>
      <translation>zuidwesten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>west</source>
      <translation>westen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-west</source>
      <translation>noordwesten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>about {km:,.0f} km {direction} of {station}</source>
      <translation>ongeveer {km:,.0f} km ten {direction} van {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Only {count:,} zones have a sheet. The layer has all.</source>
      <translation>Slechts {count:,} zones hebben een blad. De laag bevat ze alle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Touch a zone on the map, or choose it from the list.</source>
      <translation>Tik op een zone op de kaart, of kies er een uit de lijst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Summary</source>
      <translation>Samenvatting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Find your zone</source>
      <translation>Zoek uw zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>No zone has that name.</source>
      <translation>Geen zone heeft die naam.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Link to this zone</source>
      <translation>Link naar deze zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Print</source>
      <translation>Afdrukken</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Today's figures are the recorded ones.</source>
      <translation>De huidige cijfers zijn de geregistreerde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Fewer than {few} have a recorded time, so today's figures are the replay's.</source>
      <translation>Minder dan {few} hebben een geregistreerde tijd, dus de huidige cijfers zijn nagespeeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>This zone had {count:,} call(s).</source>
      <translation>Deze zone had {count:,} melding(en).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Who comes first, in the replay</source>
      <translation>Wie er bij het naspelen als eerste is</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>units with no station</source>
      <translation>eenheden zonder kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Shift {shift}</source>
      <translation>Dienst {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>more crews than if fixed</source>
      <translation>meer ploegen dan bij vaste bezetting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>fewer crews than if fixed</source>
      <translation>minder ploegen dan bij vaste bezetting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Change in mean time (s)</source>
      <translation>Verschil in gem. tijd (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The shifts</source>
      <translation>De diensten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shift</source>
      <translation>Dienst</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Risk per year</source>
      <translation>Risico per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews</source>
      <translation>Ploegen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Fixed crews</source>
      <translation>Vaste bezetting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>With fixed crews</source>
      <translation>Met vaste bezetting</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>One person gives {hours:,.1f} hours on duty a week, so a crew of {size} around the clock takes {people:,.1f} staff. Of the {staff:,}, {surplus:,.1f} are left.</source>
      <translation>Eén persoon levert {hours:,.1f} diensturen per week, dus een ploeg van {size} vraagt voor dag en nacht {people:,.1f} personeelsleden. Van de {staff:,} blijven er {surplus:,.1f} over.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>What more staff would buy</source>
      <translation>Wat meer personeel zou opleveren</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>More staff, in all</source>
      <translation>Extra personeel, totaal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>A crew at</source>
      <translation>Een ploeg in</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Highest load after</source>
      <translation>Hoogste belasting erna</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews at each station</source>
      <translation>Ploegen per kazerne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The busiest stations come first. The load of each crew is in brackets.</source>
      <translation>De drukste kazernes staan bovenaan. De belasting per ploeg staat tussen haakjes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Crews by shift</source>
      <translation>Ploegen per dienst</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>It plans posts, and no rosters: rest between shifts is not checked.</source>
      <translation>Dit plant de bezetting, geen roosters: de rust tussen diensten is niet gecontroleerd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>All days of the week are crewed alike, and volunteers are not counted.</source>
      <translation>Alle dagen van de week zijn gelijk bemand, en vrijwilligers tellen niet mee.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The comparison is with the best fixed crews, which may not be today's.</source>
      <translation>Er is vergeleken met de beste vaste bezetting, die niet de huidige hoeft te zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>busiest crew's load</source>
      <translation>belasting van de drukste ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff for {shift}</source>
      <translation>personeel voor {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff in all shifts</source>
      <translation>personeel in alle diensten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>change in the mean response time</source>
      <translation>verschil in de gemiddelde opkomsttijd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The plan is that of fixed crews, so it changes no response time.</source>
      <translation>Het plan is gelijk aan de vaste bezetting, dus het verandert geen opkomsttijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: that takes the stations as points. Even loads may cost time.</source>
      <translation>Niet berekend: daarvoor moeten de kazernes punten zijn. Een gelijke belasting kan tijd kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: the annex says why. Even loads may cost time.</source>
      <translation>Niet berekend: de bijlage zegt waarom. Een gelijke belasting kan tijd kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>No station has fewer crews than with fixed crews, in any shift.</source>
      <translation>Geen kazerne heeft in enige dienst minder ploegen dan bij vaste bezetting.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>{count:,} station(s) have fewer crews in some shift. The busiest is {cell}, whose load goes from {before} to {after}.</source>
      <translation>{count:,} kazerne(s) hebben in minstens één dienst minder ploegen. De drukste is {cell}, waar de belasting van {before} naar {after} gaat.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Calls around {cell} lose most: {seconds:,.0f} s on average.</source>
      <translation>Meldingen rond {cell} leveren het meest in: gemiddeld {seconds:,.0f} s.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is {low:.0%} to {high:.0%} below that of fixed crews (90% interval).</source>
      <translation>Rekening houdend met toeval in de registraties ligt de hoogste belasting {low:.0%} tot {high:.0%} onder die bij vaste bezetting (90%-interval).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is still the same.</source>
      <translation>Ook rekening houdend met toeval in de registraties blijft de hoogste belasting gelijk.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is from {worse:.0%} above to {better:.0%} below that of fixed crews (90% interval). So a gain is not certain.</source>
      <translation>Rekening houdend met toeval in de registraties ligt de hoogste belasting tussen {worse:.0%} boven en {better:.0%} onder die bij vaste bezetting (90%-interval). Winst is dus niet zeker.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{minutes:,} min {seconds} s</source>
      <translation>{minutes:,} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within their zone's target</source>
      <translation>binnen de normtijd van de zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within {minutes} minutes</source>
      <translation>binnen {minutes} minuten</translation>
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
      <location filename="../algorithms/toolbox/dispatchlog.py" />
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
      <location filename="../algorithms/steps/shifts/risk.py" />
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
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Table of all figures</source>
      <translation>Tabel met alle cijfers</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>The count, mean, 90th percentile and share on time, by zone, station, unit, kind of call, hour, month and standard.</source>
      <translation>Het aantal, het gemiddelde, het 90e percentiel en het aandeel op tijd, per zone, kazerne, eenheid, soort melding, uur, maand en norm.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>90th percentile (minutes)</source>
      <translation>90e percentiel (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Option</source>
      <translation>Variant</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Breakdown</source>
      <translation>Uitsplitsing</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Item</source>
      <translation>Onderdeel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>{figure}, change</source>
      <translation>{figure}, verschil</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, low end of the change</source>
      <translation>{figure}, ondergrens van het verschil</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, high end of the change</source>
      <translation>{figure}, bovengrens van het verschil</translation>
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
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Minimum vehicles</source>
      <translation>Minimum aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The fewest that each station must have. Empty means 1.</source>
      <translation>Wat elke kazerne minstens moet hebben. Leeg betekent 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Maximum vehicles (bays)</source>
      <translation>Maximum aantal voertuigen (stallingsplaatsen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The most that each station can hold. Empty means no limit.</source>
      <translation>Wat elke kazerne hoogstens kan stallen. Leeg betekent geen limiet.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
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
      <location filename="../algorithms/steps/layout/tables.py" />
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
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each vehicle, with unit, type and station, and if you like crew, hours, turnout and available. "Read a dispatch export" writes one to start from. Without it, the fleet is "Vehicles today", or else the units in your records.</source>
      <translation>Een rij per voertuig, met unit, type en station, en desgewenst crew, hours, turnout en available. "Meldkamerexport inlezen" schrijft er een om mee te beginnen. Zonder deze tabel is het wagenpark "Huidige voertuigen", of anders de eenheden in uw registraties.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet table</source>
      <translation>Wagenparktabel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type of vehicle</source>
      <translation>Voertuigtype</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The type that a count per station is of, as your records write it. Left empty, it is the one with the most runs among those that have stations.</source>
      <translation>Het type waarvoor een aantal per kazerne geldt, zoals uw registraties het schrijven. Leeg gelaten is het, van de typen met een kazerne, dat met de meeste inzetten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each unit. Correct it, and give it back as "Fleet table".</source>
      <translation>Een rij per eenheid. Corrigeer de tabel, en geef die weer op als "Wagenparktabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet</source>
      <translation>Wagenpark</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>the units in the records</source>
      <translation>de eenheden in de registraties</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>assumed</source>
      <translation>aangenomen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit in the records keeps to a station, so each station is taken to have one vehicle. Give a "Fleet table" if that is wrong.</source>
      <translation>Geen eenheid in de registraties hoort vast bij een kazerne, dus per kazerne is één voertuig aangenomen. Geef een "Wagenparktabel" op als dat niet klopt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Crew (people)</source>
      <translation>Ploeg (personen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Hours on duty (empty: always)</source>
      <translation>Diensturen (leeg: altijd)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Turnout (min)</source>
      <translation>Uitruktijd (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share of its hours available</source>
      <translation>Aandeel diensturen beschikbaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share busy</source>
      <translation>Aandeel bezet</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>(no station)</source>
      <translation>(geen kazerne)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No vehicle in "{layer}" has a station. Fill in "station" for those to replay.</source>
      <translation>Geen voertuig in "{layer}" heeft een kazerne. Vul "station" in voor de voertuigen die u wilt naspelen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>"Fleet table" is given, so "Vehicles today" is not used.</source>
      <translation>"Wagenparktabel" is opgegeven, dus "Huidige voertuigen" wordt niet gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit or type with a station in "{layer}" is in the records. Its types are: {types}. Write them as the records do: {logged}.</source>
      <translation>Geen eenheid of type met een kazerne in "{layer}" komt voor in de registraties. De typen daar zijn: {types}. Schrijf ze zoals in de registraties: {logged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have runs but no row in "{layer}": {units}. Their calls go to the vehicles of their type, or keep their recorded times if there are none.</source>
      <translation>Deze eenheden hebben inzetten maar geen rij in "{layer}": {units}. Hun meldingen gaan naar de voertuigen van hun type, of houden hun geregistreerde tijden als die er niet zijn.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The vehicles have no types, so "Type of vehicle" is not used.</source>
      <translation>De voertuigen hebben geen typen, dus "Voertuigtype" wordt niet gebruikt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No station has a vehicle of the type "{type}". For "Type of vehicle", enter one of: {types}.</source>
      <translation>Geen kazerne heeft een voertuig van het type "{type}". Kies voor "Voertuigtype" uit: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Today's fleet ({origin}): {count:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>Huidig wagenpark ({origin}): {count:,} voertuig(en) in {stations:,} kazerne(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>By type: {types}.</source>
      <translation>Per type: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These types have no station: {types}.</source>
      <translation>Deze typen hebben geen kazerne: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have no station: {units}.</source>
      <translation>Deze eenheden hebben geen kazerne: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many there are to be, of one type. Left empty, those of today and one for each new station; at 0, as many as today.</source>
      <translation>Hoeveel het er moeten worden, van één type. Leeg: de huidige en één per nieuwe kazerne; bij 0 evenveel als nu.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most stations open</source>
      <translation>Maximum aantal open kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>New ones included. Left empty, there is no limit.</source>
      <translation>Inclusief nieuwe. Indien leeg is er geen limiet.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>New stations</source>
      <translation>Nieuwe kazernes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many it may add, anywhere in the area. With roads, they lie on one.</source>
      <translation>Hoeveel er bij mogen komen, overal in het gebied. Met wegen liggen ze aan een weg.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>At most this many leave their station, those that are withdrawn included. Left empty, a change that you ask for is advised with no further moves.</source>
      <translation>Hoogstens zoveel verlaten hun kazerne, inclusief de voertuigen die uit dienst gaan. Leeg gelaten wordt een wijziging die u vraagt geadviseerd zonder verdere verplaatsingen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The fewest that each station must have. Empty means 0, so it may close.</source>
      <translation>Wat elke kazerne minstens moet hebben. Leeg betekent 0, dus ze mag sluiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The most that each station can hold. A new one holds as many as the largest.</source>
      <translation>Wat elke kazerne hoogstens kan stallen. Een nieuwe stalt evenveel als de grootste.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>With the last two, the mean time only settles what they leave open.</source>
      <translation>Bij de laatste twee beslist de gemiddelde tijd alleen wat zij openlaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Shortest mean time</source>
      <translation>Kortste gemiddelde tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Most calls on time</source>
      <translation>Meeste meldingen op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Fastest slowest zone</source>
      <translation>Traagste zone zo snel mogelijk</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Weight of the second vehicle</source>
      <translation>Gewicht van het tweede voertuig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How much its mean time counts beside the first's. At 0, only the first counts.</source>
      <translation>Hoe zwaar zijn gemiddelde tijd telt naast die van het eerste. Bij 0 telt alleen het eerste.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Slowest zone allowed (minutes)</source>
      <translation>Traagste toegestane zone (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>No zone's mean may be slower. Left empty, today's slowest; at 0, no limit.</source>
      <translation>Geen enkel zonegemiddelde mag trager zijn. Indien leeg de traagste van nu; bij 0 geen limiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Time limit (seconds)</source>
      <translation>Tijdslimiet (seconden)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>For the search, its test and its tables. The log says if it was cut short.</source>
      <translation>Voor het zoeken, de toets en de tabellen. Het log meldt of er voortijdig is gestopt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>A row for each vehicle that moves, in order of worth. The advised ones come first.</source>
      <translation>Een rij per verplaatst voertuig, de waardevolste eerst. De geadviseerde staan bovenaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>The best few places that are not close together. It needs "New stations".</source>
      <translation>De beste paar locaties die niet dicht bij elkaar liggen. Hiervoor is "Nieuwe kazernes" nodig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Times by size of fleet</source>
      <translation>Tijden naar omvang van het wagenpark</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>What up to three vehicles more or fewer would give.</source>
      <translation>Wat tot drie voertuigen meer of minder zouden opleveren.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles in the best layout found</source>
      <translation>Voertuigen in de beste gevonden spreiding</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles advised</source>
      <translation>Geadviseerde voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change advised</source>
      <translation>Geadviseerde wijziging</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time (minutes)</source>
      <translation>Verschil in gem. tijd (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Advised (1: yes)</source>
      <translation>Geadviseerd (1: ja)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change for the second vehicle (minutes)</source>
      <translation>Verschil voor het tweede voertuig (minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change in the share on time</source>
      <translation>Verschil in aandeel op tijd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Performance by zone</source>
      <translation>Prestaties per zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Each zone's calls and times, and how often the nearest station came first.</source>
      <translation>De meldingen en tijden van elke zone, en hoe vaak de dichtstbijzijnde kazerne er als eerste was.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Calls, and why they were late</source>
      <translation>Meldingen, en waarom hulp te laat kwam</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>A point for each call, with its times, and the main cause if it was late.</source>
      <translation>Een punt per melding, met de tijden, en bij een overschrijding de hoofdoorzaak.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Share reached first from the nearest station</source>
      <translation>Aandeel eerst bereikt vanuit de dichtstbijzijnde kazerne</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the call</source>
      <translation>Tijdstip van de melding</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Why late</source>
      <translation>Waarom te laat</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time, or no time on record</source>
      <translation>Op tijd, of geen tijd geregistreerd</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Also break down by</source>
      <translation>Ook uitsplitsen naar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Any column of the incidents, such as a shift or a battalion.</source>
      <translation>Een willekeurige kolom van de incidenten, zoals een dienst of een district.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Compare from</source>
      <translation>Vergelijken vanaf</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The calls from this day on are set against those before it.</source>
      <translation>De meldingen vanaf deze dag worden afgezet tegen die ervoor.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>{what} has {count:,} different values. To break the figures down, choose a field with 1 to {most:,}.</source>
      <translation>{what} heeft {count:,} verschillende waarden. Kies om de cijfers uit te splitsen een veld met 1 t/m {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>These units have no crew in "{layer}", so they add no people to a force: {units}.</source>
      <translation>Deze eenheden hebben geen ploeg in "{layer}", dus ze voegen geen personen toe aan de sterkte: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The incidents have no recorded arrival times, so there is no performance to review. If a column holds them, choose it as "Recorded response time". Otherwise, "Predict response times" (response) estimates them from distances.</source>
      <translation>De incidenten hebben geen geregistreerde aankomsttijden, dus er valt niets te evalueren. Staan ze in een kolom, kies die dan bij "Geregistreerde opkomsttijd". Anders schat "Opkomsttijden voorspellen" (response) ze uit afstanden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Recorded times take its place.</source>
      <translation>Geregistreerde tijden komen hiervoor in de plaats.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Share of time away</source>
      <translation>Aandeel tijd afwezig</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From 0 to 1: how often a vehicle is at training, at repairs, or at a call that the records lack. Left empty, it is learnt from the records, or else 0.2.</source>
      <translation>Van 0 tot 1: hoe vaak een voertuig op oefening is, in reparatie, of bij een melding die in de registraties ontbreekt. Indien leeg wordt het uit de registraties geleerd, of anders 0.2.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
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
      <location filename="../core/times/model.py" />
      <source>Speed in a straight line (km/h)</source>
      <translation>Snelheid hemelsbreed (km/u)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Used without roads.</source>
      <translation>Gebruikt als er geen wegen zijn.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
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
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no action "{value}". Enter one of: {names}.</source>
      <translation>er is geen actie "{value}". Kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{action}" takes nothing under "To", but it holds "{value}". Each row has four cells. To close a station at night, use "hours".</source>
      <translation>bij "{action}" blijft "Naar" leeg, maar er staat "{value}". Elke rij heeft vier cellen. Gebruik "hours" om een kazerne 's nachts te sluiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is both a unit and a station. Enter "unit {value}" or "station {value}".</source>
      <translation>"{value}" is zowel een eenheid als een kazerne. Vul "unit {value}" of "station {value}" in.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" has no vehicles. Enter one of: {names}.</source>
      <translation>"{value}" heeft geen voertuigen. Kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}.</source>
      <translation>er is geen kazerne "{value}". Kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}", nor such a unit at a station. The stations are: {names}. The units are: {units}.</source>
      <translation>er is geen kazerne "{value}", en ook niet zo'n eenheid in een kazerne. De kazernes zijn: {names}. De eenheden zijn: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}. For "new", pick a point under "{point}".</source>
      <translation>er is geen kazerne "{value}". Kies uit: {names}. Wijs voor "new" een punt aan bij "{point}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>no station has a vehicle of the type "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>geen kazerne heeft een voertuig van het type "{value}". Laat het leeg, of kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is no turnout time. Enter minutes, from 0 to {most}.</source>
      <translation>"{value}" is geen uitruktijd. Vul minuten in, van 0 t/m {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/inputs.py" />
      <source>Each station's vehicles now; 0 is a site with none. Without it, the units in your records, or else one each.</source>
      <translation>De huidige voertuigen van elke kazerne; 0 is een locatie zonder voertuig. Zonder dit veld gelden de eenheden in uw registraties, of anders één per kazerne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>{count:,} call(s) have no time of day, and got one at random. That understates bursts of calls, when vehicles run short.</source>
      <translation>{count:,} melding(en) hebben geen tijdstip en kregen een willekeurig tijdstip. Dat onderschat pieken in meldingen, wanneer er voertuigen tekort zijn.</translation>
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
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Response times were not computed. {cause}</source>
      <translation>Opkomsttijden zijn niet berekend. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Action</source>
      <translation>Actie</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>What</source>
      <translation>Wat</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Changes to try</source>
      <translation>Te proberen wijzigingen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>A row for each change; rows with the same option belong together. The actions are: close (a station); remove (a unit); move (a unit or a station, to a station or to new); add (a type, to a station or to new); hours (of a unit or a station, such as 08:00-20:00); turnout (likewise, in minutes).</source>
      <translation>Een rij per wijziging; rijen met dezelfde variant horen bij elkaar. De acties zijn: close (een kazerne sluiten); remove (een eenheid uit dienst nemen); move (een eenheid of kazerne verplaatsen, naar een kazerne of naar new); add (een type toevoegen, aan een kazerne of aan new); hours (diensturen van een eenheid of kazerne, zoals 08:00-20:00); turnout (evenzo de uitruktijd, in minuten).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Open a station at</source>
      <translation>Kazerne openen op</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Pick it on the map. It gets one vehicle, unless the changes use it as "new".</source>
      <translation>Wijs de plek aan op de kaart. De kazerne krijgt één voertuig, tenzij de wijzigingen haar als "new" gebruiken.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Vehicles proposed</source>
      <translation>Voorgestelde voertuigen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Each station's vehicles in the proposal; 0 closes it. Without it, today's.</source>
      <translation>De voertuigen van elke kazerne in het voorstel; 0 sluit haar. Zonder dit veld de huidige.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Give the options in "{table}" a name other than "{name}".</source>
      <translation>Geef de varianten in "{table}" een andere naam dan "{name}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>"{name}" lies {km:,.0f} km from the nearest call. Pick it on the map, or give X, then Y, and their CRS.</source>
      <translation>"{name}" ligt {km:,.0f} km van de dichtstbijzijnde melding. Kies het punt op de kaart, of geef X, dan Y, en hun CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>{what} is empty, so as today, for: {rows}.</source>
      <translation>{what} is leeg, dus zoals nu, voor: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>the name "{name}" is taken. Give the option another.</source>
      <translation>de naam "{name}" is al in gebruik. Geef de variant een andere.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>a run compares up to {most} options. Split them.</source>
      <translation>een berekening vergelijkt hoogstens {most} varianten. Splits ze op.</translation>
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
      <source>Zones under each option</source>
      <translation>Zones per variant</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A row for each zone and option. The other layers show the first option.</source>
      <translation>Een rij per zone en variant. De andere lagen tonen de eerste variant.</translation>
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
      <source>More calls late in a year</source>
      <translation>Extra overschrijdingen per jaar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Loss of the worst-hit neighbourhood (minutes)</source>
      <translation>Verlies van de zwaarst getroffen buurt (minuten)</translation>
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
      <location filename="../algorithms/steps/response/results.py" />
      <source>The maps of times are of the type "{type}".</source>
      <translation>De kaarten met tijden gelden voor het type "{type}".</translation>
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
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Incidents per crew in 24 hours</source>
      <translation>Incidenten per ploeg in 24 uur</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Weighted incidents per crew in 24 hours</source>
      <translation>Gewogen incidenten per ploeg in 24 uur</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{station} in the shift {shift}</source>
      <translation>{station} in de dienst {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Keep the same {count:,} crews on duty around the clock.</source>
      <translation>Houd dag en nacht dezelfde {count:,} ploegen paraat.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{count:,} in the shift {shift}</source>
      <translation>{count:,} in de dienst {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Crews to keep on duty: {crews}.</source>
      <translation>Paraat te houden ploegen: {crews}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The busiest crew, at {cell}, then meets {load} {unit} in 24 hours on duty.</source>
      <translation>De drukste ploeg, in {cell}, krijgt dan {load} {unit} per 24 uur dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>weighted incidents</source>
      <translation>gewogen incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>incidents</source>
      <translation>incidenten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>That is {share:.0%} less than the {load} with fixed crews: the same staff, placed as well as they can be if every shift is crewed alike.</source>
      <translation>Dat is {share:.0%} minder dan de {load} bij vaste bezetting: hetzelfde personeel, zo goed mogelijk geplaatst als elke dienst gelijk is bemand.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Fixed crews, the same in every shift, do as well on that.</source>
      <translation>Een vaste bezetting, gelijk in elke dienst, doet het daarop even goed.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle there has a crew, so only another vehicle lowers it.</source>
      <translation>Elk voertuig daar heeft een ploeg, dus alleen een extra voertuig verlaagt dat.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle has a crew in every shift, and {count:,.0f} staff are left over.</source>
      <translation>Elk voertuig heeft in elke dienst een ploeg; personeel over: {count:,.0f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The next crew would go to {cell}, and take {count:,} more staff.</source>
      <translation>De volgende ploeg zou naar {cell} gaan, en {count:,} extra personeelsleden vragen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each station's vehicles, such as "Plan vehicles and crews" gives.</source>
      <translation>De voertuigen van elke kazerne, zoals "Voertuigen en ploegen plannen" die geeft.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shifts start at</source>
      <translation>Diensten beginnen om</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Everyone on the payroll who rides a vehicle, in all shifts together.</source>
      <translation>Iedereen op de loonlijst die een voertuig bemant, in alle diensten samen.</translation>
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
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each shift lasts until the next one starts, on every day of the week.</source>
      <translation>Elke dienst duurt tot de volgende begint, op elke dag van de week.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Most hours a week</source>
      <translation>Maximum uren per week</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>What one person may work on average, by law or by contract.</source>
      <translation>Wat één persoon gemiddeld mag werken, volgens de wet of het contract.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Share of hours lost</source>
      <translation>Aandeel verloren uren</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>To leave, training and sickness, from 0 to 1.</source>
      <translation>Aan verlof, opleiding en ziekte, van 0 tot 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Vehicles with a full crew</source>
      <translation>Voertuigen met een volle ploeg</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>There are no incidents in the shift {shift}.</source>
      <translation>Er zijn geen incidenten in de dienst {shift}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shift {shift}: {count:,} incidents.</source>
      <translation>Dienst {shift}: {count:,} incidenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The records are quietest from {start}:00 to {end}:00, and not before dawn. If their times are in UTC, so are these shifts: convert them to your own clock first.</source>
      <translation>Volgens de registraties is het van {start}:00 tot {end}:00 het rustigst, en niet vlak voor zonsopkomst. Staan hun tijden in UTC, dan deze diensten ook: reken ze eerst om naar uw eigen tijd.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The filter leaves out some hours or days. A shift that it cuts into seems quieter than it is, and may get too few crews.</source>
      <translation>Het filter laat sommige uren of dagen weg. Een dienst die daardoor wordt geraakt, lijkt rustiger dan hij is, en krijgt mogelijk te weinig ploegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shifts need the time of day, and {untimed:,} of the {count:,} incidents have none. Choose an "Incident date" that holds it. If it stands in a column of its own, run "Read a dispatch export" first.</source>
      <translation>Voor diensten is de kloktijd nodig, en die ontbreekt bij {untimed:,} van de {count:,} incidenten. Kies een "Incidentdatum" die de tijd bevat. Staat die in een eigen kolom, voer dan eerst "Meldkamerexport inlezen" uit.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>{count:,} incident(s) have no time of day. They are taken to fall like the rest.</source>
      <translation>{count:,} incident(en) hebben geen kloktijd. Aangenomen is dat ze verdeeld zijn zoals de rest.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes about as soon as with fixed crews.</source>
      <translation>Over de hele dag komt hulp ongeveer even snel als bij vaste bezetting.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s later on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}). The plan evens out the work, at that price.</source>
      <translation>Over de hele dag komt hulp gemiddeld {seconds:,.1f} s later dan bij vaste bezetting (90%-interval: {near:,.1f} tot {far:,.1f}). Tegen die prijs verdeelt het plan het werk gelijkmatiger.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s sooner on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}).</source>
      <translation>Over de hele dag komt hulp gemiddeld {seconds:,.1f} s eerder dan bij vaste bezetting (90%-interval: {near:,.1f} tot {far:,.1f}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s later.</source>
      <translation>In de dienst {shift} is het {s:,.1f} s later.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s sooner.</source>
      <translation>In de dienst {shift} is het {s:,.1f} s eerder.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>The times are assumed, as the records hold none.</source>
      <translation>De tijden zijn aannames, want de registraties bevatten er geen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The professionals to share out: those on one shift, or with "People per seat", the whole payroll.</source>
      <translation>Het te verdelen beroepspersoneel: dat van één dienst, of met "Personen per zitplaats" de hele formatie.</translation>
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
      <location filename="../algorithms/steps/standards.py" />
      <source>What the times are judged by. These are examples: check them against the edition in force.</source>
      <translation>Waaraan de tijden worden getoetst. Dit zijn voorbeelden: controleer ze aan de hand van de geldende versie.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Your own standards</source>
      <translation>Uw eigen normen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>A table with the columns name and minutes, and if needed share, measure, class, priority, type and count. Rows with the same name must all be met.</source>
      <translation>Een tabel met de kolommen name en minutes, en zo nodig share, measure, class, priority, type en count. Rijen met dezelfde naam moeten alle worden gehaald.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>In "{layer}", the column "{column}" names {unknown}, which the calls do not have. They have: {known}.</source>
      <translation>In "{layer}" noemt de kolom "{column}" {unknown}, wat bij de meldingen niet voorkomt. Die hebben: {known}.</translation>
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
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Read a dispatch export</source>
      <translation>Meldkamerexport inlezen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Turns a dispatch system's export into a tidy layer of runs, and a table of the fleet that it shows.
The other tools read most exports as they are. Use this one to see what is understood, to join two tables, or to choose a column that is not found: the log says which was taken for what, and the advanced settings overrule that.
Give the runs to any other tool as "Incidents". Correct the fleet where you know better, and give it as "Fleet table".</source>
      <translation>Maakt van de export van een meldkamersysteem een nette laag met inzetten, en een tabel van het wagenpark dat eruit blijkt.
De andere gereedschappen lezen de meeste exports zoals ze zijn. Gebruik dit om te zien wat wordt herkend, om twee tabellen te koppelen, of om een kolom te kiezen die niet wordt gevonden: het log meldt welke waarvoor is gebruikt, en de gevorderde parameters gaan daarboven.
Geef de inzetten in elk ander gereedschap op als "Incidenten". Corrigeer het wagenpark waar u het beter weet, en geef het op als "Wagenparktabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>A point for each unit sent, with its call, station and moments.</source>
      <translation>Een punt per ingezette eenheid, met melding, kazerne en tijdstippen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs used</source>
      <translation>Gebruikte inzetten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>No column with the arrivals was found. If there is one, choose it as "Recorded response time".</source>
      <translation>Er is geen kolom met de aankomsten gevonden. Is er wel een, kies die dan bij "Geregistreerde opkomsttijd".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Where it stands apart from the date.</source>
      <translation>Als die los van de datum staat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of incident, such as a fire or a medical call.</source>
      <translation>De soort incident, zoals een brand of een medische melding.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>How urgent the call was. The records tell which is the most urgent.</source>
      <translation>Hoe urgent de melding was. Uit de registraties blijkt welke het meest urgent is.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The vehicle's name or call sign.</source>
      <translation>De naam of het roepnummer van het voertuig.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of vehicle, such as an engine or an ambulance.</source>
      <translation>De soort voertuig, zoals een tankautospuit of een ambulance.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit was alerted, or how long that took.</source>
      <translation>Wanneer de eenheid is gealarmeerd, of hoelang dat duurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit left, or how long that took.</source>
      <translation>Wanneer de eenheid uitrukte, of hoelang dat duurde.</translation>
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
Ask for fewer vehicles, fewer stations or a new one, and the advice is that change alone. Otherwise it is the moves that pay on calls which the search never saw.
The field "advised" holds the advice, which the maps and figures follow. In a model, pass that one on. "vehicles" holds the best layout found.</source>
      <translation>Vindt de kazernes en voertuigen die de beste opkomsttijden geven: welke te sluiten, waar te bouwen, of de paar beste verplaatsingen.
Kies uw meldingen en kazernes, en stel uw grenzen in. Een kazerne met nu 0 voertuigen is een locatie die open mag. Standaard mag geen zone trager worden dan de traagste van nu.
Vraagt u om minder voertuigen, minder kazernes of een nieuwe, dan is het advies alleen die wijziging. Anders zijn het de verplaatsingen die lonen bij meldingen die bij het zoeken niet zijn gebruikt.
Het veld "advised" bevat het advies, dat de kaarten en cijfers volgen. Geef in een model dat veld door. "vehicles" bevat de beste gevonden spreiding.</translation>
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
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A page to print or send: the recommendation and its evidence.</source>
      <translation>Een pagina om af te drukken of te versturen: het advies en de onderbouwing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The advice is to keep today's layout</source>
      <translation>Het advies is de huidige spreiding te behouden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Review past performance</source>
      <translation>Prestaties evalueren</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Tells how soon help came, whether that met your standard, and why calls were late.
Give the dispatch system's export as it is, and the stations. The columns are found unaided. Every figure is counted from the records; nothing is simulated.
The report has the times of each stage by zone, station, hour, month and kind of call, and the tables of a Standards of Cover. With "Compare from", it also tells what has changed.</source>
      <translation>Laat zien hoe snel hulp kwam, of dat uw norm haalde, en waarom hulp te laat kwam.
Geef de export van het meldkamersysteem zoals die is, en de kazernes. De kolommen worden vanzelf herkend. Elk cijfer is geteld uit de registraties; er wordt niets gesimuleerd.
Het rapport bevat elke deeltijd per zone, kazerne, uur, maand en soort melding, en de tabellen van een dekkingsplan (Standards of Cover). Met "Vergelijken vanaf" meldt het ook wat er is veranderd.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>A page to print or publish. It shows no single call.</source>
      <translation>Een pagina om af te drukken of te publiceren. Er staat geen afzonderlijke melding op.</translation>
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
Choose your dispatch export and your stations. Then list the changes to try, or pick a place for a new station. Your past calls are replayed with today's vehicles and with each option. Give all the calls that these vehicles answer, since each keeps one busy.
If your records hold the real response times, today's figures are those, and the report says how far to trust each change.</source>
      <translation>Laat zien hoeveel eerder of later hulp in elke zone zou komen, als u voertuigen verplaatst, of kazernes opent of sluit.
Kies uw meldkamerexport en uw kazernes. Vul dan de te proberen wijzigingen in, of wijs een plek aan voor een nieuwe kazerne. Uw eerdere meldingen worden nagespeeld met de huidige voertuigen en met elke variant. Geef alle meldingen waarvoor deze voertuigen uitrukken, want elke houdt er een bezet.
Bevatten uw registraties de werkelijke opkomsttijden, dan zijn dat de huidige cijfers, en zegt het rapport hoe betrouwbaar elk verschil is.</translation>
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
      <source>Sample dispatch export (made up)</source>
      <translation>Voorbeeld van een meldkamerexport (fictief)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same incidents as a dispatch system gives them: a row for each unit sent, with the moment of each stage.</source>
      <translation>Dezelfde incidenten zoals een meldkamersysteem ze geeft: een rij per ingezette eenheid, met het tijdstip van elke stap.</translation>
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
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Plan crews by shift</source>
      <translation>Ploegen per dienst plannen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Finds how many crews each station should have in each shift, so that the busiest crew carries as little as possible within your payroll and working hours.
Choose incidents that have a time of day, and stations with their vehicles. Every station keeps at least one crew at all hours.
You get a map for each shift (tick one in the legend), a fleet table, and a report with the gain and what it does to response times. It plans posts, and no rosters.</source>
      <translation>Bepaalt hoeveel ploegen elke kazerne in elke dienst moet hebben, zodat de drukste ploeg zo min mogelijk draagt, binnen uw formatie en werktijden.
Kies incidenten met een kloktijd, en kazernes met hun voertuigen. Elke kazerne houdt op alle uren minstens één ploeg.
U krijgt een kaart per dienst (vink er een aan in de legenda), een wagenparktabel, en een rapport met de winst en het effect op de opkomsttijden. Dit plant de bezetting, geen roosters.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A catchment for each station and shift, with its risk, crews and staff.</source>
      <translation>Een verzorgingsgebied per kazerne en dienst, met risico, ploegen en personeel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>The crewed vehicles with their hours, for "Predict response times".</source>
      <translation>De bemande voertuigen met hun diensturen, voor "Opkomsttijden voorspellen".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Most incidents per crew in 24 hours</source>
      <translation>Meeste incidenten per ploeg in 24 uur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Staff who are left, too few for a crew</source>
      <translation>Overgebleven personeel, te weinig voor een ploeg</translation>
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
      <location filename="../algorithms/write/coordinate_fields.py" />
      <source>The coordinates in the table now follow the map for: {rows}.</source>
      <translation>De coördinaten in de tabel volgen nu de kaart voor: {rows}.</translation>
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
      <location filename="../algorithms/write/files.py" />
      <source>another run or program wrote to it at the same time</source>
      <translation>een andere berekening of een ander programma schreef er tegelijk naar</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>its sheets could lose formulas, formats and times of day. QGIS can only add to an XLSX file that no other program has saved</source>
      <translation>de werkbladen kunnen formules, opmaak en kloktijden verliezen. QGIS kan alleen iets toevoegen aan een XLSX-bestand dat geen ander programma heeft opgeslagen</translation>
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
      <location filename="../core/allocation/shifts.py" />
      <source>The number of vehicles</source>
      <translation>Het aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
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
      <location filename="../core/allocation/shifts.py" />
      <source>"Staff"</source>
      <translation>"Personeel"</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>Enter a "Crew size" from 1 to {most}.</source>
      <translation>Vul een "Ploeggrootte" in van 1 t/m {most}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Most hours a week" is {hours:g}. Enter 1 to 168, such as 48.</source>
      <translation>"Maximum uren per week" is {hours:g}. Vul 1 t/m 168 in, zoals 48.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Share of hours lost" is {share:g}. Enter a share below 1, such as 0.2.</source>
      <translation>"Aandeel verloren uren" is {share:g}. Vul een aandeel onder 1 in, zoals 0.2.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>{have:,} staff cannot keep one crew of {size} on duty at all {count:,} station(s): at {hours:,g} hours a week, with {absence:.0%} of them lost, that takes {need:,}. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} personeelsleden kunnen niet in alle {count:,} kazerne(s) één ploeg van {size} paraat houden: bij {hours:,g} uur per week, waarvan {absence:.0%} verloren gaat, zijn er {need:,} nodig. Verhoog "Personeel" naar {need}, of verlaag de ploeggrootte.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>"Vehicles"</source>
      <translation>"Voertuigen"</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The minimum number of vehicles</source>
      <translation>Het minimum aantal voertuigen</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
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
      <location filename="../core/calibration/fit.py" />
      <source>A record has an endless time, or a station that does not exist.</source>
      <translation>Een registratie heeft een oneindige tijd, of een kazerne die niet bestaat.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give more calls, or leave the recorded times out.</source>
      <translation>Slechts {count:,} melding(en) hebben een geregistreerde tijd, en om te leren zijn er {fewest} nodig. Geef meer meldingen op, of laat de geregistreerde tijden weg.</translation>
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
      <location filename="../core/comparison/baseline.py" />
      <source>A target is in minutes: above 0, and at most {most}.</source>
      <translation>Een normtijd is in minuten: meer dan 0 en hoogstens {most}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>Give each call's zone as a whole number.</source>
      <translation>Geef de zone van elke melding als geheel getal.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,.3g} the queue never clears. Add vehicles, filter the calls to those that these vehicles answer, or check the busy time.</source>
      <translation>Deze meldingen houden gemiddeld {needed:,.1f} voertuigen bezet, dus met {fleet:,.3g} raakt de wachtrij nooit leeg. Voeg voertuigen toe, filter op de meldingen waarvoor deze voertuigen uitrukken, of controleer de inzetduur.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles most calls wait for more than a day: the queue never clears. Add vehicles, or check the calls' dates and the busy time.</source>
      <translation>Met {fleet:,} voertuigen wachten de meeste meldingen langer dan een dag: de wachtrij raakt nooit leeg. Voeg voertuigen toe, of controleer de datums van de meldingen en de inzetduur.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles, {share:.1%} of calls find none free, and the longest wait is {minutes:,.0f} minutes. The replay knows no help from neighbours.</source>
      <translation>Met {fleet:,} voertuigen is er voor {share:.1%} van de meldingen geen vrij, en de langste wachttijd is {minutes:,.0f} minuten. Het naspelen kent geen bijstand van buren.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>In the replay of today, {share:.1%} of calls find no vehicle free and wait up to {minutes:,.0f} minutes, which the recorded times do not show. Check today's vehicles, the vehicles sent and the busy time, and filter the calls to those that these vehicles answer.</source>
      <translation>Bij het naspelen van de huidige situatie treft {share:.1%} van de meldingen geen vrij voertuig en wacht tot {minutes:,.0f} minuten, wat niet uit de geregistreerde tijden blijkt. Controleer de huidige voertuigen, de ingezette voertuigen en de inzetduur, en filter op de meldingen waarvoor deze voertuigen uitrukken.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The stations on record are too few, or too far from their calls, to learn from. The nearest station was taken instead.</source>
      <translation>De geregistreerde kazernes zijn te gering in aantal, of liggen te ver van hun meldingen, om van te leren. In plaats daarvan is de dichtstbijzijnde kazerne genomen.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The records fit only if vehicles are away {share:.0%} of the time or more. Check that the stations and their vehicles are those of the calls' period.</source>
      <translation>De registraties passen alleen als voertuigen {share:.0%} van de tijd of meer afwezig zijn. Controleer of de kazernes en hun voertuigen die uit de periode van de meldingen zijn.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The recorded times hardly grow with distance, so the effect of a change is a guess. Check the field with the times, and the places of the calls and stations.</source>
      <translation>De geregistreerde tijden nemen nauwelijks toe met de afstand, dus het effect van een wijziging is giswerk. Controleer het veld met de tijden, en de locaties van de meldingen en kazernes.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The proposal reaches {share:.0%} of calls from farther than nearly any trip on record. Their times are the least sure.</source>
      <translation>Het voorstel bereikt {share:.0%} van de meldingen van verder weg dan bijna elke geregistreerde rit. Die tijden zijn het minst zeker.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>A closure may cost less than is shown, as the replay keeps types apart that seem to be sent in each other's place: {types}. If they do the same work, give them one type in a "Fleet table".</source>
      <translation>Een sluiting kost mogelijk minder dan getoond, want het naspelen houdt typen gescheiden die elkaar lijken te vervangen: {types}. Doen ze hetzelfde werk, geef ze dan één type in een "Wagenparktabel".</translation>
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
      <location filename="../core/export/roles.py" />
      <source>Time of day of the call</source>
      <translation>Kloktijd van de melding</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Station that it came from</source>
      <translation>Kazerne van vertrek</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Dispatched</source>
      <translation>Gealarmeerd</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>En route</source>
      <translation>Uitgerukt</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Arrived</source>
      <translation>Ter plaatse</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Free again</source>
      <translation>Weer vrij</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Status of the unit</source>
      <translation>Status van de eenheid</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the status</source>
      <translation>Tijdstip van de status</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a date and time</source>
      <translation>een datum en tijd</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a time of day</source>
      <translation>een kloktijd</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours, minutes and seconds</source>
      <translation>uren, minuten en seconden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>seconds</source>
      <translation>seconden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours</source>
      <translation>uren</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>days</source>
      <translation>dagen</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>milliseconds</source>
      <translation>milliseconden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the call</source>
      <translation>{form} sinds de melding</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the dispatch</source>
      <translation>{form} sinds de alarmering</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since leaving</source>
      <translation>{form} sinds het uitrukken</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the arrival</source>
      <translation>{form} sinds de aankomst</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} lies before the call in {count:,} of {known:,} rows. Check that the two fields are not swapped, and that both are in one time zone.</source>
      <translation>{what} ligt in {count:,} van de {known:,} rijen vóór de melding. Controleer of de twee velden niet zijn verwisseld, en of beide in dezelfde tijdzone staan.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and that calls and arrivals are in one time zone.</source>
      <translation>Controleer het veld, en of meldingen en aankomsten in dezelfde tijdzone staan.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and whether "Unit of the times" is seconds or minutes.</source>
      <translation>Controleer het veld, en of "Eenheid van de tijden" seconden of minuten is.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.</source>
      <translation>{what} geeft een typische opkomsttijd van {minutes:,.1f} minuten, wat niet kan kloppen.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes minutes, not seconds or hours, or the moment that the vehicle was free again.</source>
      <translation>{what} houdt een voertuig bij een doorsnee melding {minutes:,.1f} minuten bezet. Verwacht worden minuten, geen seconden of uren, of het moment waarop het voertuig weer vrij was.</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>The first vehicle within the target</source>
      <translation>Het eerste voertuig binnen de normtijd</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1710 (career crews)</source>
      <translation>NFPA 1710 (beroeps)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), towns</source>
      <translation>NFPA 1720 (vrijwilligers), steden</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), suburbs</source>
      <translation>NFPA 1720 (vrijwilligers), voorsteden</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), countryside</source>
      <translation>NFPA 1720 (vrijwilligers), platteland</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>London Fire Brigade</source>
      <translation>London Fire Brigade</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>English ambulance services</source>
      <translation>Engelse ambulancediensten</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>German cities (AGBF)</source>
      <translation>Duitse steden (AGBF)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First vehicle</source>
      <translation>Eerste voertuig</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First pump</source>
      <translation>Eerste tankautospuit</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Second pump</source>
      <translation>Tweede tankautospuit</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First attack</source>
      <translation>Eerste inzet</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Full force</source>
      <translation>Volle sterkte</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call handling</source>
      <translation>Verwerkingstijd</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Turnout</source>
      <translation>Uitruktijd</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Turnout, medical</source>
      <translation>Uitruktijd, medisch</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First engine</source>
      <translation>Eerste tankautospuit</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Category {number}</source>
      <translation>Categorie {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" has no column "{column}". A table of standards needs "name" and "minutes"; this one has: {names}.</source>
      <translation>"{layer}" heeft geen kolom "{column}". Een tabel met normen heeft "name" en "minutes" nodig; deze heeft: {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Row {row} of "{layer}"</source>
      <translation>Rij {row} van "{layer}"</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" holds no standard. Fill in a row.</source>
      <translation>"{layer}" bevat geen norm. Vul een rij in.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{column}" holds "{value}".</source>
      <translation>"{column}" bevat "{value}".</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Give every standard a name.</source>
      <translation>Geef elke norm een naam.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write minutes above 0, such as 6.5 or 6:30.</source>
      <translation>Schrijf minuten boven 0, zoals 6.5 of 6:30.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a share such as 0.9 or 90%, or nothing for the mean.</source>
      <translation>Schrijf een aandeel zoals 0.9 of 90%, of niets voor het gemiddelde.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a whole number from 1 to {most}.</source>
      <translation>Schrijf een geheel getal van 1 t/m {most}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write one of: {names}.</source>
      <translation>Kies uit: {names}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/hours.py" />
      <source>"{text}" cannot be read as hours. Write them as 08:00-20:00, or with days as Mo-Fr 07:00-17:00; Sa 09:00-13:00.</source>
      <translation>"{text}" is niet te lezen als diensturen. Schrijf ze als 08:00-20:00, of met dagen als Mo-Fr 07:00-17:00; Sa 09:00-13:00.</translation>
    </message>
    <message>
      <location filename="../core/fleet/shifts.py" />
      <source>"{text}" cannot be read as shifts. Write the time at which each starts, once, such as 08:00; 20:00. There can be 1 to {most}.</source>
      <translation>"{text}" is niet te lezen als diensten. Schrijf de begintijd van elke dienst één keer, zoals 08:00; 20:00. Het mogen er 1 t/m {most} zijn.</translation>
    </message>
    <message>
      <location filename="../core/fleet/vehicles.py" />
      <source>The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the field that counts them.</source>
      <translation>De kazernes hebben {count:,} voertuigen. Naspelen kan met 1 t/m {most:,}: controleer het veld dat ze telt.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls with a recorded time are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Er zijn te weinig meldingen met een geregistreerde tijd voor een advies: {count:,}. Een toets vraagt er {needed:,}, gespreid in de tijd, dus geef een langere periode.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Er zijn te weinig meldingen voor een advies: {count:,}. Een toets vraagt er {needed:,}, gespreid in de tijd, dus geef een langere periode.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s was too short to find and test changes. Raise it.</source>
      <translation>De tijdslimiet van {seconds:g} s was te kort om wijzigingen te vinden en te toetsen. Verhoog die.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>No layout was found that keeps every zone's mean within {limit:.2f} minutes. This one comes closest: its slowest zone has {slowest:.2f}.</source>
      <translation>Er is geen spreiding gevonden die elk zonegemiddelde binnen {limit:.2f} minuten houdt. Deze komt het dichtst in de buurt: de traagste zone heeft {slowest:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>These changes make an area slower than the slowest is today: {slowest:.2f} minutes on average, against {limit:.2f}.</source>
      <translation>Deze wijzigingen maken een gebied trager dan het traagste nu is: gemiddeld {slowest:.2f} minuten, tegen {limit:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s cut the search short, so a longer one, or a faster computer, may find another layout.</source>
      <translation>De tijdslimiet van {seconds:g} s heeft de zoektocht afgebroken, dus een langere limiet of een snellere computer vindt mogelijk een andere spreiding.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>The log's runs were made by {units:,} units or more, but are replayed with a fleet of {fleet:,}. Tick "Find the columns that are not chosen", give the whole fleet, or filter the log to the type of vehicle to place.</source>
      <translation>De geregistreerde inzetten zijn van {units:,} of meer eenheden, maar worden nagespeeld met een wagenpark van {fleet:,}. Vink "Niet gekozen kolommen herkennen" aan, geef het hele wagenpark op, of filter de registraties op het te plaatsen voertuigtype.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>In the replay of today, at least {share:.0%} of the runs come from other stations than on record. Check that the stations, their names and their vehicles are those of the calls' period.</source>
      <translation>Bij het naspelen van nu komt minstens {share:.0%} van de inzetten uit andere kazernes dan geregistreerd. Controleer of de kazernes, hun namen en hun voertuigen die van de periode van de meldingen zijn.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/evaluator.py" />
      <source>No call was reached by a vehicle of the type "{type}", so there is nothing to place it by. Choose another type, or check the filter.</source>
      <translation>Geen melding is bereikt door een voertuig van het type "{type}", dus er is niets om de plaatsing op te baseren. Kies een ander type, of controleer het filter.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>With at most {stations:,} stations open, {needed:,} vehicles must leave their station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or keep more stations.</source>
      <translation>Met hoogstens {stations:,} open kazernes moeten {needed:,} voertuigen hun kazerne verlaten, maar dat mogen er maar {most:,} zijn. Verhoog "Maximaal te verplaatsen voertuigen" naar {needed}, of behoud meer kazernes.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>{needed:,} stations have a minimum of vehicles, but only {most:,} may be open. Raise "Most stations open" to {needed}, or lower the minimums.</source>
      <translation>{needed:,} kazernes hebben een minimum aantal voertuigen, maar er mogen er maar {most:,} open zijn. Verhoog "Maximum aantal open kazernes" naar {needed}, of verlaag de minima.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. Raise "Most stations open", or lower "Vehicles" to {bays}.</source>
      <translation>De {stations:,} grootste kazernes hebben plaats voor {bays:,} voertuigen, niet voor {fleet:,}. Verhoog "Maximum aantal open kazernes", of verlaag "Voertuigen" naar {bays}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>There are {count:,} stations, and a search for a layout takes up to {most:,}. Select those of one region, and its calls.</source>
      <translation>Er zijn {count:,} kazernes, en zoeken naar een spreiding kan met hoogstens {most:,}. Selecteer die van één regio, en de meldingen daarvan.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>"Vehicles" and "Most stations open" must be 1 or more.</source>
      <translation>"Voertuigen" en "Maximum aantal open kazernes" moeten 1 of meer zijn.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>A new site can have neither vehicles today nor a minimum.</source>
      <translation>Een nieuwe locatie kan geen huidige voertuigen en geen minimum hebben.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>The time limit must be above 0 seconds.</source>
      <translation>De tijdslimiet moet meer dan 0 seconden zijn.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>There are no calls. Give at least one.</source>
      <translation>Er zijn geen meldingen. Geef er minstens één op.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>Each call needs a moment, busy minutes and a weight of 0 or more, and at least one vehicle.</source>
      <translation>Elke melding heeft een moment nodig, een inzetduur en een gewicht van 0 of meer, en minstens één voertuig.</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>not recorded</source>
      <translation>niet geregistreerd</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>a placeholder for "never"</source>
      <translation>een vulwaarde voor "nooit"</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>0 or less</source>
      <translation>0 of minder</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>days later</source>
      <translation>dagen later</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>across a clock change</source>
      <translation>over het verzetten van de klok heen</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>after the unit was free again</source>
      <translation>nadat de eenheid weer vrij was</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Travel</source>
      <translation>Rijtijd</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call to arrival</source>
      <translation>Melding tot aankomst</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Dispatch to arrival</source>
      <translation>Alarmering tot aankomst</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>{shown} and {rest:,} more</source>
      <translation>{shown} en nog {rest:,}</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow call handling</source>
      <translation>Trage verwerking meldkamer</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow turnout</source>
      <translation>Traag uitrukken</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>A long way to come</source>
      <translation>Een lange aanrijroute</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Nearest vehicle at another call</source>
      <translation>Dichtstbijzijnde voertuig bij een andere melding</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow for the distance</source>
      <translation>Traag voor de afstand</translation>
    </message>
    <message>
      <location filename="../core/review/review.py" />
      <source>There is nothing to compare from {day}: the calls run from {first} to {last}. Choose a day between those.</source>
      <translation>Vanaf {day} valt er niets te vergelijken: de meldingen lopen van {first} t/m {last}. Kies een dag daartussen.</translation>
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
      <location filename="../core/sample/region.py" />
      <source>A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a seed of 0 or more.</source>
      <translation>Een voorbeeld vraagt 1 t/m {incidents:,} incidenten, 1 t/m {stations:,} kazernes en een startgetal van 0 of meer.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>The calls need a vehicle of the type "{type}", but none is ever on duty at a station. Keep one, or filter out the calls that need it. The types on duty are: {types}.</source>
      <translation>De meldingen vragen een voertuig van het type "{type}", maar er heeft er nooit een dienst in een kazerne. Houd er een, of filter de meldingen weg die het vragen. De typen met dienst zijn: {types}.</translation>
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
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" does not fit the order chosen</source>
      <translation>"{example}" past niet bij de gekozen volgorde</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{day}" has the day first, and "{month}" the month</source>
      <translation>in "{day}" staat de dag vooraan, en in "{month}" de maand</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" could have the day or the month first</source>
      <translation>in "{example}" kan de dag of de maand vooraan staan</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.</source>
      <translation>{what}: {cause}. Zet "Volgorde van dag en maand" (DATE_ORDER) op wat de kolom gebruikt.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} is empty. Choose another field, or none.</source>
      <translation>{what} is leeg. Kies een ander veld, of geen.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what}: "{example}" was read as hours and minutes.</source>
      <translation>{what}: "{example}" is gelezen als uren en minuten.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a date and time. A date and time needs calls with a time of day.</source>
      <translation>{what} bevat "{example}". Verwacht wordt een getal, een duur zoals 0:05:32, of een datum en tijd. Voor een datum en tijd zijn meldingen met een tijdstip nodig.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>The calls' times give only the hour, so {what} cannot tell how long help took. Choose a field with the exact time of the call, or one with the duration.</source>
      <translation>De tijden van de meldingen geven alleen het uur, dus uit {what} blijkt niet hoe lang de hulp op zich liet wachten. Kies een veld met de exacte tijd van de melding, of een met de duur.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} and the calls' times do not both have seconds. If these were cut off, all response times are half a minute off.</source>
      <translation>{what} en de tijden van de meldingen hebben niet allebei seconden. Als die zijn afgekapt, wijken alle opkomsttijden een halve minuut af.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".</source>
      <translation>{what} bevat {code:g} in {count:,} rij(en), wat is opgevat als "onbekend".</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds times of day, but the calls have only dates. Choose an "Incident date" that has the time too, or a field with the duration.</source>
      <translation>{what} bevat tijdstippen, maar de meldingen hebben alleen datums. Kies een "Incidentdatum" die ook de tijd bevat, of een veld met de duur.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/months.py" />
      <source>{what}: "{name}" is month {one} in one language and month {other} in another. Write the dates as 2023-12-31.</source>
      <translation>{what}: "{name}" is maand {one} in de ene taal en maand {other} in een andere. Schrijf de datums als 2023-12-31.</translation>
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
    <message>
      <location filename="../core/text/workbooks.py" />
      <source>The dates and times in {file} cannot be read. Open it and save it again, as XLSX or CSV.</source>
      <translation>De datums en tijden in {file} zijn niet te lezen. Open het bestand en sla het opnieuw op, als XLSX of CSV.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>There are {count:,} stations. Give 1 to {most:,}, and check that the layer is the right one.</source>
      <translation>Er zijn {count:,} kazernes. Geef er 1 t/m {most:,} op, en controleer of het de juiste laag is.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Turnout time must be 0 to {most} minutes, not seconds.</source>
      <translation>De uitruktijd moet 0 t/m {most} minuten zijn, geen seconden.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.</source>
      <translation>"{what}" is {value:g}. Vul een getal van {least:g} t/m {most:g} in.</translation>
    </message>
  </context>
</TS>
