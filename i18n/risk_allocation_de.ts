<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de">
  <context>
    <name>RiskAllocation</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Planning</source>
      <translation>Planung</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Single steps</source>
      <translation>Einzelschritte</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Try it out</source>
      <translation>Ausprobieren</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>The computer ran out of memory. Use fewer incidents, or larger cells.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus. Verwenden Sie weniger Einsätze oder größere Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report: {file}</source>
      <translation>Bericht: {file}</translation>
    </message>
    <message>
      <location filename="../algorithms/installation.py" />
      <source>Finish the installation</source>
      <translation>Installation abschließen</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>This QGIS lacks the Python package {name}.</source>
      <translation>Diesem QGIS fehlt das Python-Paket {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>The Python package {name} in this QGIS does not load ({cause}).</source>
      <translation>Das Python-Paket {name} lässt sich in diesem QGIS nicht laden ({cause}).</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
      <translation>Führen Sie dies in der OSGeo4W Shell aus und starten Sie dann QGIS neu: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Some macOS installers have this fault, so try another release of QGIS. Or run this in Terminal, then restart QGIS: {command}</source>
      <translation>Manche macOS-Installationspakete haben diesen Fehler; versuchen Sie daher eine andere QGIS-Version. Oder führen Sie dies im Terminal aus und starten Sie dann QGIS neu: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Install it, then restart QGIS. On Debian or Ubuntu, run: {command}</source>
      <translation>Installieren Sie es und starten Sie dann QGIS neu. Unter Debian oder Ubuntu führen Sie dazu aus: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Title of the report</source>
      <translation>Titel des Berichts</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The place or study that the report is about. Left empty, the layers tell the place.</source>
      <translation>Der Ort oder die Studie, um die es im Bericht geht. Ohne Angabe ergibt sich der Ort aus den Layern.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The width of a raster cell on the ground. Left empty, a fitting one is chosen.</source>
      <translation>Die Breite einer Rasterzelle im Gelände. Ohne Angabe wird eine passende gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Zellgröße (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>"{name}" takes a whole number.</source>
      <translation>„{name}“ verlangt eine ganze Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Write "{name}" as a date such as 2023-12-31.</source>
      <translation>Schreiben Sie „{name}“ als Datum wie 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Cancelled. No output was kept.</source>
      <translation>Abgebrochen. Keine Ausgabe wurde behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>Risk Allocation</source>
      <translation>Risk Allocation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>A polygon layer</source>
      <translation>Ein Polygonlayer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" lies {km:,.0f} km outside the area that its CRS, {crs}, is meant for. Feet and metres may be mixed up, or X and Y swapped. Choose the right CRS with "Assign projection", or for a table as "CRS of tables" (TABLE_CRS).</source>
      <translation>„{layer}“ liegt {km:,.0f} km außerhalb des Gebiets, für das sein KBS {crs} gedacht ist. Vielleicht sind Fuß und Meter verwechselt oder X und Y vertauscht. Wählen Sie das richtige KBS mit „Projektion zuweisen“, bei einer Tabelle unter „KBS der Tabellen“ (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its coordinates are in, with "Assign projection".</source>
      <translation>„{layer}“ hat kein KBS, seine Lage auf der Erde ist also unbekannt. Geben Sie ihm mit „Projektion zuweisen“ das KBS seiner Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped (run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").</source>
      <translation>{what} hat Koordinaten, die nicht zu seinem KBS {crs} passen. Entweder sind X und Y vertauscht (führen Sie „X- und Y-Koordinaten vertauschen“ aus), oder das KBS ist falsch (führen Sie „Projektion zuweisen“ aus).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any stray polygon, check its CRS, or plan one region at a time.</source>
      <translation>„{layer}“ erstreckt sich über etwa {km:,.0f} km, die Grenze liegt bei {most:,} km. Entfernen Sie verirrte Polygone, prüfen Sie das KBS oder planen Sie jede Region einzeln.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>polygons</source>
      <translation>Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>"{layer}" must hold {wanted}, but holds {found}. Choose another layer.</source>
      <translation>„{layer}“ muss {wanted} enthalten, enthält aber {found}. Wählen Sie einen anderen Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>no geometry</source>
      <translation>keine Geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded response time</source>
      <translation>Erfasste Eintreffzeit</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>How long the first vehicle took, or when it arrived. With it, the times are learnt from your records and tested on them; without, they are assumed.</source>
      <translation>Wie lange das erste Fahrzeug brauchte oder wann es eintraf. Damit werden die Zeiten aus Ihren Einsatzdaten gelernt und an ihnen geprüft; sonst werden sie angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Station that arrived first</source>
      <translation>Zuerst eingetroffene Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Its name or number, or that of its vehicle: E07 finds station 7.</source>
      <translation>Name oder Nummer der Wache oder ihres Fahrzeugs: E07 findet Wache 7.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Unit of the times</source>
      <translation>Einheit der Zeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For a recorded response time that is a bare number.</source>
      <translation>Für eine erfasste Eintreffzeit, die eine bloße Zahl ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Detect</source>
      <translation>Erkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The minutes for which the call kept a vehicle, or when that was free again.</source>
      <translation>Wie viele Minuten der Einsatz ein Fahrzeug band oder wann es wieder frei war.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded busy time</source>
      <translation>Erfasste Einsatzdauer</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Minutes that an incident keeps a vehicle busy</source>
      <translation>Minuten, die ein Einsatz ein Fahrzeug bindet</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For calls with no recorded busy time.</source>
      <translation>Für Einsätze ohne erfasste Einsatzdauer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Vehicles sent</source>
      <translation>Entsandte Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Without it, one for each call, or for each row with its "Incident number".</source>
      <translation>Ohne Angabe eines je Einsatz oder je Zeile mit dessen „Einsatznummer“.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>from most to least urgent: {names}</source>
      <translation>nach Dringlichkeit, die höchste zuerst: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The calls cover {hours:,.0f} of the week's 168 hours. Busy shares are of those.</source>
      <translation>Die Einsätze decken {hours:,.0f} der 168 Wochenstunden ab. Die Auslastung bezieht sich auf diese.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such counts include reliefs and neighbours, so each is replayed with {most:,}.</source>
      <translation>Bei {count:,} Einsatz/Einsätzen waren es mehr als {most:,} Fahrzeuge, und bis zu {largest:,.0f}. Solche Zahlen enthalten Ablösungen und Nachbarn, daher wird jeder mit {most:,} nachgespielt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is left out for {count:,} of {runs:,} runs: {reasons}.</source>
      <translation>{what} bleibt bei {count:,} von {runs:,} Einsatzfahrten unberücksichtigt: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{known:,} of {count:,} calls have a recorded response time.</source>
      <translation>{known:,} von {count:,} Einsätzen haben eine erfasste Eintreffzeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} gives under half a minute at {count:,} calls, which lowers all times. Check that it does not mix minutes and seconds, and filter out calls that a crew came across.</source>
      <translation>{what} ergibt bei {count:,} Einsätzen weniger als eine halbe Minute, was alle Zeiten senkt. Prüfen Sie, ob Minuten und Sekunden gemischt sind, und filtern Sie Einsätze heraus, auf die eine Besatzung selbst gestoßen ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.</source>
      <translation>{what} ist in {count:,} Zeile(n) leer oder unmöglich; dort gelten {usual:g} Minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>A call keeps a vehicle for {mean:,.0f} minutes on average.</source>
      <translation>Ein Einsatz bindet ein Fahrzeug im Mittel {mean:,.0f} Minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} holds no number above 0. Choose another field.</source>
      <translation>{what} enthält keine Zahl über 0. Wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.</source>
      <translation>{what} ist bei {count:,} Einsatz/Einsätzen leer oder unter 1; dort gilt ein Fahrzeug je Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the service area are left out.</source>
      <translation>Bisherige Einsätze, als Punkte oder als CSV- oder XLSX-Tabelle mit Koordinaten. Einsätze außerhalb des Einsatzgebiets entfallen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Incidents</source>
      <translation>Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Use only incidents where</source>
      <translation>Nur Einsätze, für die gilt</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>An expression that picks an incident type, or the hours of a shift.</source>
      <translation>Ein Ausdruck, der eine Einsatzart oder die Stunden einer Schicht auswählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/run_table.py" />
      <source>Incident weight</source>
      <translation>Einsatzgewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>How much each incident counts, such as the units sent. Without it, each counts 1.</source>
      <translation>Wie viel jeder Einsatz zählt, etwa die entsandten Einheiten. Ohne Angabe zählt jeder 1.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Incident number</source>
      <translation>Einsatznummer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>For records with a row per unit sent: rows that share a value are one incident.</source>
      <translation>Für Daten mit einer Zeile je entsandter Einheit: Zeilen mit gleichem Wert sind ein Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>This needs the date of each incident. Choose it as "{name}" ({key}).</source>
      <translation>Dafür wird das Datum jedes Einsatzes benötigt. Wählen Sie es unter „{name}“ ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>left out by the filter</source>
      <translation>durch den Filter ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the days chosen</source>
      <translation>außerhalb der gewählten Tage</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty or unreadable date</source>
      <translation>mit leerem oder unlesbarem Datum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>without a location</source>
      <translation>ohne Ortsangabe</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty, negative or unreadable weight</source>
      <translation>mit leerem, negativem oder unlesbarem Gewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>of weight 0</source>
      <translation>mit Gewicht 0</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>at (0, 0), in place of a location</source>
      <translation>mit (0, 0) statt einer Ortsangabe</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the service area</source>
      <translation>außerhalb des Einsatzgebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>When each incident happened, as a date, a date and time, or text.</source>
      <translation>Wann jeder Einsatz stattfand, als Datum, Datum mit Uhrzeit oder Text.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>With it, risk is per year; without, for the whole period.</source>
      <translation>Damit gilt das Risiko pro Jahr, sonst für den ganzen Zeitraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incident date</source>
      <translation>Einsatzdatum</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>First day</source>
      <translation>Erster Tag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents before this day.</source>
      <translation>Einsätze vor diesem Tag weglassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Last day</source>
      <translation>Letzter Tag</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents after this day.</source>
      <translation>Einsätze nach diesem Tag weglassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Order of day and month</source>
      <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>How to read a text date such as 01/02/2023.</source>
      <translation>Wie ein Textdatum wie 01/02/2023 zu lesen ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Detect from the whole column</source>
      <translation>Aus der ganzen Spalte erkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Day first</source>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Month first</source>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Years covered</source>
      <translation>Erfasste Jahre</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is divided by this. Left empty, it follows from the incidents' dates.</source>
      <translation>Das Risiko wird hierdurch geteilt. Ohne Angabe folgt der Wert aus den Datumsangaben der Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" ({start}) is after "Last day" ({end}). Swap them.</source>
      <translation>„Erster Tag“ ({start}) liegt nach „Letzter Tag“ ({end}). Tauschen Sie beide.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" and "Last day" need dates. Choose an "Incident date".</source>
      <translation>„Erster Tag“ und „Letzter Tag“ brauchen Datumsangaben. Wählen Sie ein „Einsatzdatum“.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Some incidents are dated in the future, up to {last}. A two-digit year is read last, as in 31-12-23: if yours comes first, write it with four digits.</source>
      <translation>Manche Einsätze sind in die Zukunft datiert, bis zum {last}. Ein zweistelliges Jahr wird an letzter Stelle gelesen, wie in 31-12-23: Steht Ihres vorn, schreiben Sie es vierstellig.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the year, so whole years are counted.</source>
      <translation>Die Datumsangaben nennen nur das Jahr, daher zählen ganze Jahre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the month, so whole months are counted.</source>
      <translation>Die Datumsangaben nennen nur den Monat, daher zählen ganze Monate.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is for the whole period, as neither dates nor years were given.</source>
      <translation>Das Risiko gilt für den ganzen Zeitraum, da weder Datum noch Jahre angegeben wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years.</source>
      <translation>Das Risiko gilt pro Jahr, über {years:.2f} Jahre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years, from {first} to {last}.</source>
      <translation>Das Risiko gilt pro Jahr, über {years:.2f} Jahre, vom {first} bis {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The period runs from {first} to {last}, but nearly all incidents lie between {early} and {late}, so yearly figures may be far too low. Set "First day" and "Last day" to the days that the records cover.</source>
      <translation>Der Zeitraum reicht vom {first} bis {last}, doch fast alle Einsätze liegen zwischen {early} und {late}, sodass die Jahreswerte viel zu niedrig sein können. Setzen Sie „Erster Tag“ und „Letzter Tag“ auf die Tage, die die Einsatzdaten abdecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>There are no incidents in: {gaps}. If records are missing there, yearly figures are too low: add them, or set "Years covered" to {years:.3g}.</source>
      <translation>Hier gibt es keine Einsätze: {gaps}. Fehlen dort Einsatzdaten, sind die Jahreswerte zu niedrig: Ergänzen Sie die Daten oder setzen Sie „Erfasste Jahre“ auf {years:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incidents go from {before:,} in the year before {day} to {after:,} in the year after. If the way of recording changed, yearly figures mix the two: set "First day" to that day, or filter on the types that were always recorded.</source>
      <translation>Die Zahl der Einsätze ändert sich von {before:,} im Jahr vor dem {day} auf {after:,} im Jahr danach. Wurde die Erfassung geändert, mischen die Jahreswerte beides: Setzen Sie „Erster Tag“ auf diesen Tag oder filtern Sie auf die stets erfassten Einsatzarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The incidents cover only {first} to {last}, so one season stands for the whole year. Use a full year of records if you can. If these are all of a year's incidents, set "Years covered" to 1.</source>
      <translation>Die Einsätze reichen nur vom {first} bis {last}, eine Jahreszeit steht also für das ganze Jahr. Verwenden Sie möglichst Einsatzdaten eines vollen Jahres. Sind dies alle Einsätze eines Jahres, setzen Sie „Erfasste Jahre“ auf 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>{first} to {last}</source>
      <translation>{first} bis {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} holds no date that can be read; its first row has "{example}". Choose a field with dates such as 2023-12-31.</source>
      <translation>{what} enthält kein lesbares Datum; in der ersten Zeile steht „{example}“. Wählen Sie ein Feld mit Datumsangaben wie 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{what} holds no time of day. Use a field that does.</source>
      <translation>{what} enthält keine Uhrzeit. Verwenden Sie ein Feld mit Uhrzeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>Rows with the same place and moment are taken for one call.</source>
      <translation>Zeilen mit demselben Ort und Zeitpunkt gelten als ein Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{count:,} row(s) hold several points; each counts as an incident.</source>
      <translation>{count:,} Zeile(n) enthalten mehrere Punkte; jeder zählt als Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>The {rows:,} rows describe {count:,} incidents.</source>
      <translation>Die {rows:,} Zeilen beschreiben {count:,} Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} is empty in {count:,} row(s); each counts as an incident of its own.</source>
      <translation>{what} ist in {count:,} Zeile(n) leer; jede zählt als eigener Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose the call's number as "Incident number" (ID_FIELD).</source>
      <translation>Steht jede für eine entsandte Einheit, wählen Sie die Nummer des Einsatzes als „Einsatznummer“ (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).</source>
      <translation>Steht jede für eine entsandte Einheit, wählen Sie „{field}“ als „Einsatznummer“ (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.</source>
      <translation>Etwa {share:.0%} der Zeilen wiederholen den Einsatz einer anderen, doch jede zählt als Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so too few incidents may be counted. Choose a field that no two calls share. If the numbers restart each year, add the year to them.</source>
      <translation>{what} ordnet {count:,} Zeile(n) einem Einsatz zu, der Kilometer oder Wochen entfernt ist, sodass womöglich zu wenige Einsätze gezählt werden. Wählen Sie ein Feld, das für jeden Einsatz eindeutig ist. Beginnen die Nummern jedes Jahr neu, ergänzen Sie sie um das Jahr.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} Einsätze ({share:.0%}) liegen auf einem Punkt, X {x:.9g}, Y {y:.9g}. Wurden dort unbekannte Adressen abgelegt, zieht das Fahrzeuge dorthin: Filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, which the log gives. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} Einsätze ({share:.0%}) liegen auf einem Punkt, den das Protokoll nennt. Wurden dort unbekannte Adressen abgelegt, zieht das Fahrzeuge dorthin: Filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Find the columns that are not chosen</source>
      <translation>Nicht gewählte Spalten erkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Finds the date, the call's number, the units and their times by the columns' names and values. The log says which column was taken for what.</source>
      <translation>Erkennt das Datum, die Einsatznummer, die Einsatzmittel und ihre Zeiten an den Namen und Werten der Spalten. Das Protokoll nennt, welche Spalte wofür verwendet wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>Field "{field}" of "{layer}"</source>
      <translation>Feld „{field}“ von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Several columns could be "{role}": {fields}.</source>
      <translation>Mehrere Spalten kommen für „{role}“ infrage: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Rename the right one to "{name}".</source>
      <translation>Benennen Sie die richtige in „{name}“ um.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one in "Read a dispatch export" ({key}), and use its output here.</source>
      <translation>Wählen Sie die richtige in „Leitstellenexport einlesen“ ({key}), und verwenden Sie dessen Ausgabe hier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one as "{name}" ({key}).</source>
      <translation>Wählen Sie die richtige unter „{name}“ ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Role</source>
      <translation>Funktion</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Read as</source>
      <translation>Gelesen als</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{role}: column "{name}"</source>
      <translation>{role}: Spalte „{name}“</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{what} was taken for "{role}" by its values alone. Check that.</source>
      <translation>{what} wurde allein anhand der Werte als „{role}“ gedeutet. Prüfen Sie das.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{count:,} row(s) tell of the same run as another, and join it.</source>
      <translation>{count:,} Zeile(n) betreffen dieselbe Einsatzfahrt wie eine andere und werden mit ihr zusammengeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} is taken for the type of unit, but changes from one run of a unit to the next. If it is the type of call, rename it.</source>
      <translation>{what} gilt als Einsatzmitteltyp, wechselt aber bei einem Einsatzmittel von Fahrt zu Fahrt. Ist es die Einsatzart, benennen Sie es um.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} holds the drive alone, so all times leave out the turnout before it.</source>
      <translation>{what} enthält nur die Fahrzeit, daher fehlt in allen Zeiten die Ausrückezeit davor.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>"{field}" is not used. {cause}</source>
      <translation>„{field}“ wird nicht verwendet. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>No moment of the call itself was found, so all times count from "{field}".</source>
      <translation>Der Zeitpunkt des Notrufs wurde nicht gefunden, daher zählen alle Zeiten ab „{field}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>None of the {count:,} incidents can be used: {reasons}. {advice}</source>
      <translation>Keiner der {count:,} Einsätze ist verwendbar: {reasons}. {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Check the filter, the dates and the fields chosen.</source>
      <translation>Prüfen Sie den Filter, die Datumsangaben und die gewählten Felder.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Using {used:,} of {count:,} incidents.</source>
      <translation>{used:,} von {count:,} Einsätzen werden verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{count:,} incident(s) are {reason}.</source>
      <translation>Einsätze {reason}: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Skipped {count:,} incident(s) {reason}</source>
      <translation>Übersprungen: {count:,} Einsatz/Einsätze {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{text}: row {rows}</source>
      <translation>{text}: Zeile {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Most incidents were skipped: {skipped:,} of {count:,}. The result rests on the other {used:,}. {cause}</source>
      <translation>Die meisten Einsätze wurden übersprungen: {skipped:,} von {count:,}. Das Ergebnis beruht auf den übrigen {used:,}. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names none of the stations. It holds: {values}. The stations are: {names}. Choose the matching "Station name", or leave this field out.</source>
      <translation>{what} nennt keine der Wachen. Es enthält: {values}. Die Wachen sind: {names}. Wählen Sie das passende Feld als „Name der Wache“ oder lassen Sie dieses Feld weg.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>nothing</source>
      <translation>nichts</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} is matched to the stations: "{value}" is {station}.</source>
      <translation>{what} wird den Wachen zugeordnet: „{value}“ ist {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names no known station in {count:,} row(s): {values}.</source>
      <translation>{what} nennt in {count:,} Zeile(n) keine bekannte Wache: {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Station that arrived first" is not used without a "Recorded response time".</source>
      <translation>„Zuerst eingetroffene Wache“ wird ohne „Erfasste Eintreffzeit“ nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Vehicles today" must be those of the calls' period, or the times come out wrong.</source>
      <translation>„Fahrzeuge heute“ muss zum Zeitraum der Einsätze passen, sonst werden die Zeiten falsch.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have no vehicles today, yet came first at {count:,} call(s): {names}.</source>
      <translation>Diese Wachen haben heute keine Fahrzeuge, trafen aber bei {count:,} Einsatz/Einsätzen zuerst ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have vehicles today, yet never came first: {names}.</source>
      <translation>Diese Wachen haben heute Fahrzeuge, trafen aber nie zuerst ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Only if the units and their times are in a second table, with a row for each unit sent and the call's number.</source>
      <translation>Nur wenn die Einsatzmittel und ihre Zeiten in einer zweiten Tabelle stehen, mit einer Zeile je entsandtem Einsatzmittel und der Einsatznummer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Units sent</source>
      <translation>Entsandte Einsatzmittel</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>It is not clear which column of "{layer}" has the numbers of "{field}". Rename the right one to "call".</source>
      <translation>Es ist unklar, welche Spalte von „{layer}“ die Nummern aus „{field}“ enthält. Benennen Sie die richtige in „call“ um.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} holds none of the calls' numbers. It has {theirs}, and the calls {ours}. Give the two tables for the same period.</source>
      <translation>{what} enthält keine der Einsatznummern. Dort steht {theirs}, bei den Einsätzen {ours}. Geben Sie beide Tabellen für denselben Zeitraum an.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>The two tables are joined by the call's number, but no column has that.</source>
      <translation>Die beiden Tabellen werden über die Einsatznummer verknüpft, doch keine Spalte enthält sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} gives one number to several calls, so the tables cannot be joined. If the numbers restart each year, add the year to them.</source>
      <translation>{what} gibt mehreren Einsätzen dieselbe Nummer, daher lassen sich die Tabellen nicht verknüpfen. Beginnen die Nummern jedes Jahr neu, ergänzen Sie sie um das Jahr.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{joined:,} of the {rows:,} rows of "{layer}" belong to the calls in use. {without:,} call(s) have no row there.</source>
      <translation>{joined:,} der {rows:,} Zeilen von „{layer}“ gehören zu den verwendeten Einsätzen. Einsätze ohne Zeile dort: {without:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One point per station, or a table with their coordinates. The output keeps these rows, with their attributes.</source>
      <translation>Ein Punkt je Wache oder eine Tabelle mit ihren Koordinaten. Die Ausgabe behält diese Zeilen samt Attributen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>A point per station, or a table with their coordinates: each then serves the places nearest to it. Or polygons: your own districts, or catchments by travel time.</source>
      <translation>Ein Punkt je Wache oder eine Tabelle mit ihren Koordinaten: Jede versorgt dann die Orte, denen sie am nächsten liegt. Oder Polygone: eigene Bezirke oder Ausrückebereiche nach Fahrzeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Stations</source>
      <translation>Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The ground that the service covers. Several polygons count as one area.</source>
      <translation>Die Fläche, die der Dienst versorgt. Mehrere Polygone zählen als ein Gebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Left empty, it is the districts, or is drawn around incidents and stations.</source>
      <translation>Ohne Angabe besteht es aus den Bezirken oder wird um Einsätze und Wachen gezogen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Service area</source>
      <translation>Einsatzgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One polygon per station: your own districts, or catchments drawn by this plugin. Together they are the service area.</source>
      <translation>Ein Polygon je Wache: eigene Bezirke oder Ausrückebereiche aus dieser Erweiterung. Zusammen bilden sie das Einsatzgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Catchments</source>
      <translation>Ausrückebereiche</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y coordinates" on the one that is out of place.</source>
      <translation>X und Y scheinen in „{layer}“ oder im Gebiet vertauscht zu sein. Führen Sie „X- und Y-Koordinaten vertauschen“ für den Layer aus, der falsch liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign projection" on the layer whose CRS is wrong.</source>
      <translation>„{layer}“ nennt das KBS {crs}, doch die Koordinaten passen zu {other}. Führen Sie „Projektion zuweisen“ für den Layer mit dem falschen KBS aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{slip} in "{layer}" or in the area. Correct the coordinates, or the CRS, of the one that is out of place.</source>
      <translation>{slip}, in „{layer}“ oder im Gebiet. Korrigieren Sie die Koordinaten oder das KBS des Layers, der falsch liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Prüfen Sie, ob die Layer denselben Ort abdecken und jeder das richtige KBS hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" lies about {km:,.0f} km away.</source>
      <translation>„{layer}“ liegt etwa {km:,.0f} km entfernt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Feet and metres seem to be mixed up</source>
      <translation>Fuß und Meter scheinen verwechselt zu sein</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>West or south seems to lack its minus</source>
      <translation>Bei West oder Süd scheint das Minus zu fehlen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The numbers seem to be millionths of a degree</source>
      <translation>Die Zahlen scheinen Millionstel Grad zu sein</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Skipped {count:,} row(s) of "{layer}" with no polygon.</source>
      <translation>{count:,} Zeile(n) von „{layer}“ ohne Polygon übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These rows cover no ground, so have no risk: {rows}.</source>
      <translation>Diese Zeilen haben keine Fläche und daher kein Risiko: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have several points each. Keep one, or run "Centroids" first:</source>
      <translation>Diese Wachen haben je mehrere Punkte. Behalten Sie einen oder führen Sie zuerst „Zentroide“ aus:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>No station lies in or near the service area. {cause}</source>
      <translation>Keine Wache liegt im Einsatzgebiet oder in seiner Nähe. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations' coordinates do not fit the layer's CRS. Correct them:</source>
      <translation>Die Koordinaten dieser Wachen passen nicht zum KBS des Layers. Korrigieren Sie sie:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These polygons have corners that are not numbers. Redraw them:</source>
      <translation>Diese Polygone haben Stützpunkte, die keine Zahlen sind. Zeichnen Sie sie neu:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" holds no polygon. Choose another layer.</source>
      <translation>„{layer}“ enthält kein Polygon. Wählen Sie einen anderen Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{crs} is not true to scale here, so a local projection is used to measure.</source>
      <translation>{crs} ist hier nicht maßstabstreu, daher wird in einer lokalen Projektion gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Repaired {count:,} invalid polygon(s) of "{layer}".</source>
      <translation>{count:,} ungültige(s) Polygon(e) von „{layer}“ repariert.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" is only a few metres across. If its coordinates are degrees, give it the right CRS with "Assign projection".</source>
      <translation>„{layer}“ ist nur wenige Meter groß. Sind die Koordinaten Gradwerte, geben Sie dem Layer mit „Projektion zuweisen“ das richtige KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have no location, and leaving them out would change the plan. Give them one, or filter them out:</source>
      <translation>Diese Wachen haben keine Ortsangabe, und sie wegzulassen würde den Plan ändern. Ergänzen Sie den Ort oder filtern Sie sie heraus:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>X or longitude</source>
      <translation>X oder Längengrad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, X first.</source>
      <translation>Nur wenn es nicht von selbst gefunden wird. Oder ein Feld mit beiden Zahlen, X zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Y or latitude</source>
      <translation>Y oder Breitengrad</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, Y first.</source>
      <translation>Nur wenn es nicht von selbst gefunden wird. Oder ein Feld mit beiden Zahlen, Y zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>CRS of tables</source>
      <translation>KBS der Tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the CRS of another input if that puts them in its place.</source>
      <translation>Für Koordinaten in einer Tabelle. Ohne Angabe gelten Gradwerte als WGS 84; andere Zahlen erhalten das KBS einer anderen Eingabe, wenn sie damit an deren Ort liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{share:.0%} of the rows of "{layer}" have no place, but may have one in {fields}.</source>
      <translation>{share:.0%} der Zeilen von „{layer}“ haben keinen Ort, er könnte aber in {fields} stehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>In "{layer}", {fuller} place {share:.0%} more of the rows than {fields}, but their CRS is unknown. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>In „{layer}“ verorten {fuller} {share:.0%} mehr der Zeilen als {fields}, doch ihr KBS ist unbekannt. Wählen Sie es unter „KBS der Tabellen“ (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" has different places in {one} and in {other}.</source>
      <translation>„{layer}“ hat in {one} andere Orte als in {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" is a table in which no coordinates were found. Is it the right layer, or sheet? Its fields are: {names}.</source>
      <translation>„{layer}“ ist eine Tabelle, in der keine Koordinaten gefunden wurden. Ist es der richtige Layer, das richtige Blatt? Die Felder sind: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). Choose a field that holds both only for the one that comes first.</source>
      <translation>Wählen Sie die Felder als „X oder Längengrad“ (X_FIELD) und „Y oder Breitengrad“ (Y_FIELD). Ein Feld mit beiden Werten wählen Sie nur für den, der zuerst steht.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Give it one pair of columns called "longitude" and "latitude", or "x" and "y".</source>
      <translation>Legen Sie darin genau ein Spaltenpaar namens „longitude“ und „latitude“ oder „x“ und „y“ an.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{fields} of "{layer}"</source>
      <translation>{fields} von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"unit" is empty. Give every vehicle a name.</source>
      <translation>„unit“ ist leer. Geben Sie jedem Fahrzeug einen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>people</source>
      <translation>Personen</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>a share</source>
      <translation>einen Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has no field "{field}", only: {names}. A fleet table takes unit, type and station, and may have crew, hours, turnout and available.</source>
      <translation>„{layer}“ hat kein Feld „{field}“, nur: {names}. Eine Fuhrparktabelle braucht unit, type und station und kann crew, hours, turnout und available enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has {count:,} rows, and may have {most:,}. Give a row for each vehicle, not for each run.</source>
      <translation>„{layer}“ hat {count:,} Zeilen, erlaubt sind {most:,}. Geben Sie eine Zeile je Fahrzeug an, nicht je Einsatzfahrt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, above 0 and up to {most}, or leave it empty.</source>
      <translation>„{field}“ ist „{value}“. Geben Sie {what} ein, über 0 und bis {most}, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, from 0 to {most}, or leave it empty.</source>
      <translation>„{field}“ ist „{value}“. Geben Sie {what} ein, von 0 bis {most}, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Row {row} of "{layer}": {problem}</source>
      <translation>Zeile {row} von „{layer}“: {problem}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>there is no station "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>es gibt keine Wache „{value}“. Lassen Sie das Feld leer, oder geben Sie eine von diesen ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit is on duty in row {row} too ({hours}). Give its rows hours that do not overlap, or give each vehicle a name of its own.</source>
      <translation>dasselbe Einsatzmittel ist auch in Zeile {row} im Dienst ({hours}). Geben Sie seinen Zeilen Dienstzeiten, die sich nicht überschneiden, oder jedem Fahrzeug einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>always</source>
      <translation>immer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit has the type "{type}" in row {row}. Give all of its rows the same type.</source>
      <translation>dasselbe Einsatzmittel hat in Zeile {row} den Typ „{type}“. Geben Sie all seinen Zeilen denselben Typ.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Some districts have the same "{field}", yet each counts as a station of its own. To join them, choose that field as "Station name" (NAME_FIELD).</source>
      <translation>Manche Bezirke haben in „{field}“ denselben Wert, doch jeder zählt als eigene Wache. Um sie zu vereinen, wählen Sie dieses Feld als „Name der Wache“ (NAME_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Merged {districts:,} districts into {count:,} stations, by name.</source>
      <translation>{districts:,} Bezirke nach Namen zu {count:,} Wachen zusammengeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>These fields are left empty where a station's districts differ: {fields}.</source>
      <translation>Diese Felder bleiben leer, wo sich die Bezirke einer Wache unterscheiden: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>The districts of {station} differ in "{field}": {values}. Give each of them the figure for the whole station, or fill in just one.</source>
      <translation>Die Bezirke von {station} unterscheiden sich in „{field}“: {values}. Tragen Sie bei jedem den Wert der ganzen Wache ein oder füllen Sie nur einen aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" and "Stations" are the same layer. Choose your past calls as "Incidents", and your stations as "Stations".</source>
      <translation>„Einsätze“ und „Wachen“ sind derselbe Layer. Wählen Sie Ihre bisherigen Einsätze als „Einsätze“ und Ihre Wachen als „Wachen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem to be the wrong way round: swap them.</source>
      <translation>„Wachen“ hat {stations:,} Zeilen, „Einsätze“ nur {incidents:,}. Sie scheinen verwechselt zu sein: Tauschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right layer, and not the stations?</source>
      <translation>„Einsätze“ enthält nur {count:,} für {catchments:,} Ausrückebereiche. Ist es der richtige Layer und nicht der mit den Wachen?</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, such as 52.3731.</source>
      <translation>Die Koordinaten von „{layer}“ sind alle leer oder unlesbar. Schreiben Sie sie als Zahlen wie 52.3731.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), may be millionths of a degree. If so, divide them by a million. Else choose "CRS of tables" (TABLE_CRS).</source>
      <translation>Die Koordinaten von „{layer}“, etwa ({x:.10g}, {y:.10g}), könnten Millionstel Grad sein. Teilen Sie sie dann durch eine Million. Wählen Sie sonst „KBS der Tabellen“ (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and no other layer shows which CRS they are in. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>Die Koordinaten von „{layer}“, etwa ({x:.10g}, {y:.10g}), sind keine Gradwerte, und kein anderer Layer zeigt, in welchem KBS sie vorliegen. Wählen Sie es als „KBS der Tabellen“ (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.</source>
      <translation>In „{layer}“ könnte jede der Zahlen ({x:.10g}, {y:.10g}) X oder der Längengrad sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", X is read from "{x}" and Y from "{y}".</source>
      <translation>In „{layer}“ wird X aus „{x}“ und Y aus „{y}“ gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", "{field}" is read as ({order}).</source>
      <translation>In „{layer}“ wird „{field}“ als ({order}) gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{layer}" is taken to be in {crs}.</source>
      <translation>Für „{layer}“ wird {crs} angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" only fit as degrees when divided by {unit:,.0f}, so they were.</source>
      <translation>Die Koordinaten von „{layer}“ passen nur durch {unit:,.0f} geteilt als Gradwerte und wurden daher geteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>West or south has no minus in "{layer}", so it was given one.</source>
      <translation>In „{layer}“ fehlt bei West oder Süd das Minus, daher wurde es ergänzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>X and Y of "{layer}" only fit when swapped, so they were.</source>
      <translation>X und Y von „{layer}“ passen nur vertauscht und wurden daher getauscht.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.</source>
      <translation>„{crs}“ ist kein KBS, das QGIS kennt. Geben Sie eines wie EPSG:28992 an.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>The polygons of "{layer}" are taken as buildings, each a site.</source>
      <translation>Die Polygone von „{layer}“ gelten als Gebäude, jedes als ein Standort.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out any that are not, such as a training site.</source>
      <translation>Diese Zeilen von „{layer}“ haben keinen Namen, zählen aber als Wachen: {rows}. Filtern Sie heraus, was keine Wache ist, etwa ein Übungsgelände.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>A call is on time if the first vehicle arrives within so many minutes of it.</source>
      <translation>Ein Einsatz ist fristgerecht, wenn das erste Fahrzeug binnen so vieler Minuten nach dem Notruf eintrifft.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Target (minutes)</source>
      <translation>Hilfsfrist (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Wards or districts to report by. Without them, each of today's stations has a zone.</source>
      <translation>Ortsteile oder Bezirke, nach denen berichtet wird. Ohne Angabe hat jede heutige Wache eine Zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Each zone's target (minutes)</source>
      <translation>Hilfsfrist je Zone (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Where it is empty, the general target holds.</source>
      <translation>Wo der Wert leer ist, gilt die allgemeine Hilfsfrist.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>zone {number}</source>
      <translation>Zone {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>No call lies in any of the "{layer}". Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Kein Einsatz liegt in einer Fläche von „{layer}“. Prüfen Sie, ob die Layer denselben Ort abdecken und jeder das richtige KBS hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>{count:,} call(s) lie in no zone, and count only in the totals.</source>
      <translation>Einsätze, die in keiner Zone liegen und nur in den Gesamtwerten zählen: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The road network, as lines. An OpenStreetMap layer needs no further settings.</source>
      <translation>Das Straßennetz als Linien. Ein OpenStreetMap-Layer braucht keine weiteren Einstellungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Without it, vehicles go in a straight line.</source>
      <translation>Ohne Angabe fahren die Fahrzeuge Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Roads</source>
      <translation>Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The speed on each road, such as 50 or "25 mph".</source>
      <translation>Die Geschwindigkeit auf jeder Straße, etwa 50 oder „25 mph“.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed field (km/h)</source>
      <translation>Geschwindigkeitsfeld (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for forward direction</source>
      <translation>Wert für Vorwärtsrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way as they are drawn.</source>
      <translation>Kennzeichnet Einbahnstraßen in Zeichenrichtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for backward direction</source>
      <translation>Wert für Rückwärtsrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way the other way.</source>
      <translation>Kennzeichnet Einbahnstraßen in Gegenrichtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for both directions</source>
      <translation>Wert für beide Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks two-way roads.</source>
      <translation>Kennzeichnet Straßen mit Verkehr in beide Richtungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default speed (km/h)</source>
      <translation>Vorgabegeschwindigkeit (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads whose speed is missing or unreadable, or all if the layer has none.</source>
      <translation>Für Straßen mit fehlender oder unlesbarer Geschwindigkeit, oder für alle, wenn der Layer keine hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Direction field</source>
      <translation>Richtungsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks one-way streets. They count on the way out from the station.</source>
      <translation>Kennzeichnet Einbahnstraßen. Sie gelten für den Hinweg von der Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default direction</source>
      <translation>Vorgaberichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads that have none of the three values.</source>
      <translation>Für Straßen, die keinen der drei Werte haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Forward direction</source>
      <translation>Vorwärtsrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Backward direction</source>
      <translation>Rückwärtsrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Both directions</source>
      <translation>Beide Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Topology tolerance (m)</source>
      <translation>Topologietoleranz (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Vertices this close count as a junction. It mends lines that just miss.</source>
      <translation>So nahe Stützpunkte zählen als ein Knoten. Das verbindet Linien, die sich knapp verfehlen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed off the roads (km/h)</source>
      <translation>Geschwindigkeit abseits der Straßen (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>From a station to its nearest road, and from a road to the place.</source>
      <translation>Von einer Wache zur nächsten Straße und von einer Straße zum Einsatzort.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>QGIS left out {count:,} road(s) whose geometry it cannot read.</source>
      <translation>QGIS hat {count:,} Straße(n) weggelassen, deren Geometrie es nicht lesen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>No road lies in the service area. {cause}</source>
      <translation>Keine Straße liegt im Einsatzgebiet. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Skipped {count:,} road(s), or parts of them, without a location.</source>
      <translation>{count:,} Straße(n) oder Teile davon ohne Ortsangabe übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>"{value}" is filled in, but "{field}" is not. Choose the field that holds the value, or clear the value.</source>
      <translation>„{value}“ ist ausgefüllt, „{field}“ aber nicht. Wählen Sie das Feld, das den Wert enthält, oder löschen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are driven at {speed:g} km/h.</source>
      <translation>Alle Straßen werden mit {speed:g} km/h befahren.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>no class</source>
      <translation>ohne Klasse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.</source>
      <translation>Keine Linie von „{layer}“ ist befahrbar: {kinds}. Wählen Sie einen Layer mit den Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>The roads are read as OpenStreetMap data.</source>
      <translation>Die Straßen werden als OpenStreetMap-Daten gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Left out {count:,} line(s) that cannot be driven: {kinds}.</source>
      <translation>{count:,} nicht befahrbare Linie(n) weggelassen: {kinds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are motorways, bridges or tunnels, so stations and places join them anywhere. Use a layer that has the streets too.</source>
      <translation>Alle Straßen sind Autobahnen, Brücken oder Tunnel, daher werden Wachen und Orte an beliebiger Stelle angebunden. Verwenden Sie einen Layer, der auch die Ortsstraßen enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.</source>
      <translation>Auf {count:,} Autobahn(en), Brücke(n) und Tunnel gelangt man nur an Knoten.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{what} is read as miles per hour.</source>
      <translation>{what} wird als Meilen pro Stunde gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.</source>
      <translation>Bei {count:,} Straße(n) fehlt die Geschwindigkeit oder ist unlesbar; dort gelten {speed:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} of {all:,} roads are driven at their speed limit.</source>
      <translation>{count:,} von {all:,} Straßen werden mit ihrem Tempolimit befahren.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Without a limit, km/h are assumed: {speeds}.</source>
      <translation>Ohne Tempolimit werden diese km/h angenommen: {speeds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have none of the direction values, and take the default.</source>
      <translation>Bei {count:,} Straße(n) steht keiner der Richtungswerte; dort gilt die Vorgabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) are one-way.</source>
      <translation>Einbahnstraßen: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>in rows with more cells than the header</source>
      <translation>in Zeilen mit mehr Zellen als die Kopfzeile</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>whose coordinates QGIS cannot read</source>
      <translation>mit für QGIS unlesbaren Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The connection was lost, or the data changed or is damaged. Check it, add the layer again, and run again.</source>
      <translation>Das Lesen von „{layer}“ ergab {done:,} statt der erwarteten {expected:,} Zeilen. Die Verbindung brach ab, oder die Daten wurden geändert oder sind beschädigt. Prüfen Sie das, fügen Sie den Layer neu hinzu und starten Sie erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected features only", and that its file or server can still be read.</source>
      <translation>„{layer}“ hat 0 Zeilen. Wählen Sie einen anderen Layer, oder prüfen Sie seinen Filter, „Nur gewählte Objekte“ und ob seine Datei oder sein Server noch lesbar ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.</source>
      <translation>„{layer}“ hat kein Feld „{field}“. Wählen Sie für „{parameter}“ eines von diesen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>QGIS does not show "{field}" of "{layer}", as it is an interval. To use it, make a view with extract(epoch from "{field}"), which gives its seconds.</source>
      <translation>QGIS zeigt „{field}“ von „{layer}“ nicht an, da es ein Intervall ist. Um es zu nutzen, legen Sie eine Sicht mit extract(epoch from "{field}") an, das die Sekunden liefert.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter's field "{field}"</source>
      <translation>Feld „{field}“ des Filters</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{cause} (feature {id})</source>
      <translation>{cause} (Objekt {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>there is no field "{field}"</source>
      <translation>es gibt kein Feld „{field}“</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter in "{parameter}" does not work: {cause}. Put field names in double quotes, and text in single quotes.</source>
      <translation>Der Filter in „{parameter}“ funktioniert nicht: {cause}. Setzen Sie Feldnamen in doppelte und Text in einfache Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} row(s) above the header.</source>
      <translation>{count} Zeile(n) über der Kopfzeile übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>This sheet of "{layer}" has no field "{field}". If the table is on another sheet, add that one to the project, or write |layername=SHEET after the file.</source>
      <translation>Dieses Blatt von „{layer}“ hat kein Feld „{field}“. Steht die Tabelle auf einem anderen Blatt, fügen Sie jenes dem Projekt hinzu oder schreiben Sie |layername=SHEET hinter die Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} empty row(s) of "{layer}".</source>
      <translation>{count} leere Zeile(n) von „{layer}“ übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped the last row of "{layer}": it is a total.</source>
      <translation>Letzte Zeile von „{layer}“ übersprungen: Sie ist eine Summe.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and that would change the plan. Correct them in the file, or remove them.</source>
      <translation>QGIS hat {count:,} Zeile(n) von „{layer}“ weggelassen, deren Koordinaten es nicht lesen kann, und das würde den Plan ändern. Korrigieren Sie sie in der Datei oder entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>"{layer}" has letters that cannot be read. Set its encoding.</source>
      <translation>„{layer}“ enthält unlesbare Zeichen. Stellen Sie die Kodierung ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Station name</source>
      <translation>Name der Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Names the stations in labels, tables and messages. Left empty, a field that looks like a name or an id is used.</source>
      <translation>Benennt die Wachen in Beschriftungen, Tabellen und Meldungen. Ohne Angabe wird ein Feld verwendet, das wie ein Name oder eine ID aussieht.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{name} (row {row})</source>
      <translation>{name} (Zeile {row})</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>station {number}</source>
      <translation>Wache {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} is empty, so 0, for: {rows}.</source>
      <translation>{what} ist leer, also 0, für: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} is empty</source>
      <translation>{row} ist leer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} has "{value}"</source>
      <translation>{row} hat „{value}“</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose another field.</source>
      <translation>{what} muss Zahlen ab 0 enthalten, aber {rows}. Korrigieren Sie das oder wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>Time zone</source>
      <translation>Zeitzone</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The service's own, such as Europe/Amsterdam. Times that are stored in UTC, or with an offset, are converted to it. Times that name no zone are taken as they are written.</source>
      <translation>Die Ihrer Organisation, etwa Europe/Berlin. Zeiten, die in UTC oder mit Versatz gespeichert sind, werden in sie umgerechnet. Zeiten ohne Zeitzone gelten so, wie sie geschrieben sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The times of "{layer}" are marked as UTC, so hours and days are counted in UTC. If your local time differs, set "Time zone" (TIME_ZONE).</source>
      <translation>Die Zeiten von „{layer}“ sind als UTC gekennzeichnet, daher werden Stunden und Tage in UTC gezählt. Weicht Ihre Ortszeit ab, setzen Sie „Zeitzone“ (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>"{zone}" is not a time zone that QGIS knows. Write one such as Europe/Amsterdam, America/New_York or UTC.</source>
      <translation>„{zone}“ ist keine Zeitzone, die QGIS kennt. Schreiben Sie etwa Europe/Berlin, America/New_York oder UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>used</source>
      <translation>verwendet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>skipped: {reason}</source>
      <translation>übersprungen: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Data used and skipped</source>
      <translation>Verwendete und übersprungene Daten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Number</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>How the export was read</source>
      <translation>Wie der Export gelesen wurde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>The method for risk and allocation follows {paper}.</source>
      <translation>Die Methode für Risiko und Verteilung folgt {paper}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Settings to repeat this run</source>
      <translation>Einstellungen zum Wiederholen dieses Laufs</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Setting</source>
      <translation>Einstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>On a Linux or macOS command line, in a folder that holds the input files:</source>
      <translation>Auf der Kommandozeile von Linux oder macOS, in einem Ordner mit den Eingabedateien:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Made with Risk Allocation {version}, in QGIS {qgis}.</source>
      <translation>Erstellt mit Risk Allocation {version} in QGIS {qgis}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>weighted incidents per period</source>
      <translation>gewichtete Einsätze pro Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>incidents per period</source>
      <translation>Einsätze pro Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Would the method have worked?</source>
      <translation>Hätte die Methode funktioniert?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of the best method</source>
      <translation>typischer Fehler der besten Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of simply counting</source>
      <translation>typischer Fehler beim bloßen Zählen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error from chance alone</source>
      <translation>typischer Fehler allein durch Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Each method estimated every catchment's incidents from one period, and was checked against the next. Periods foreseen: {count:,}.</source>
      <translation>Jede Methode schätzte die Einsätze jedes Ausrückebereichs aus einem Zeitraum und wurde am nächsten geprüft. Vorhergesagte Zeiträume: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>A period is {months:,} month(s). Errors are in {unit}, for one catchment.</source>
      <translation>Ein Zeitraum umfasst {months:,} Monat(e). Einheit der Fehler: {unit}, für einen Ausrückebereich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It tests where incidents happen, not how many: a general rise does not count.</source>
      <translation>Geprüft wird, wo Einsätze anfallen, nicht wie viele: Ein allgemeiner Anstieg zählt nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It says nothing about response times.</source>
      <translation>Über Eintreffzeiten sagt das nichts aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Period by period</source>
      <translation>Zeitraum für Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>in the incomplete last period</source>
      <translation>im unvollständigen letzten Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Start of the period foreseen</source>
      <translation>Beginn des vorhergesagten Zeitraums</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error</source>
      <translation>Typischer Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>best</source>
      <translation>am besten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>within noise</source>
      <translation>im Zufallsbereich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>worse</source>
      <translation>schlechter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Scores</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error (RMSE)</source>
      <translation>Typischer Fehler (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Poisson deviance</source>
      <translation>Poisson-Devianz</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Highest load met</source>
      <translation>Höchste Ist-Belastung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Against the best</source>
      <translation>Gegenüber der besten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Lower is better. The typical error is in {unit}, for one catchment. The deviance weighs errors in quiet catchments more; for plain counts, a perfect forecast scores about 1.</source>
      <translation>Niedriger ist besser. Einheit des typischen Fehlers: {unit}, für einen Ausrückebereich. Die Devianz gewichtet Fehler in ruhigen Ausrückebereichen stärker; bei ungewichteten Anzahlen erreicht eine perfekte Vorhersage etwa 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The highest load is what the busiest vehicle would really have met under each method's plan, averaged over the periods.</source>
      <translation>Die höchste Belastung ist die, die das meistbelastete Fahrzeug nach dem Plan der jeweiligen Methode wirklich gehabt hätte, gemittelt über die Zeiträume.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Of {methods} methods, "{name}" foresaw the next period best.</source>
      <translation>Von {methods} Methoden sagte „{name}“ den nächsten Zeitraum am besten vorher.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It was typically {error} off per catchment. Chance alone would put a perfect forecast about {chance} off.</source>
      <translation>Sie lag typischerweise um {error} je Ausrückebereich daneben. Allein durch Zufall läge eine perfekte Vorhersage um etwa {chance} daneben.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Smoothing does not help here: simply counting did best.</source>
      <translation>Glätten hilft hier nicht: Bloßes Zählen schnitt am besten ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Its error is {share:.1%} below that of simply counting.</source>
      <translation>Ihr Fehler liegt {share:.1%} unter dem des bloßen Zählens.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is within noise.</source>
      <translation>Das liegt im Zufallsbereich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is more than chance explains.</source>
      <translation>Das ist mehr, als der Zufall erklärt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>All differences are within noise, so the default method serves.</source>
      <translation>Alle Unterschiede liegen im Zufallsbereich, die Standardmethode genügt also.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Within noise of the best, and so as good a choice: {names}.</source>
      <translation>Nur im Zufallsbereich hinter der besten und daher eine ebenso gute Wahl: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The default method did worse than chance explains: it was {error} off.</source>
      <translation>Die Standardmethode war schlechter, als der Zufall erklärt: Sie lag um {error} daneben.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Raw counts</source>
      <translation>Bloße Zählung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Fixed kernel</source>
      <translation>Fester Kern</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel (default)</source>
      <translation>Adaptiver Kern (Standard)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel, CvL</source>
      <translation>Adaptiver Kern, CvL</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (not a file)</source>
      <translation>{layer} (keine Datei)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (a selection, or with unsaved edits)</source>
      <translation>{layer} (eine Auswahl oder mit ungespeicherten Änderungen)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>no data</source>
      <translation>keine Daten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>main road</source>
      <translation>Hauptstraße</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Names left out for lack of room: {count:,}</source>
      <translation>Aus Platzmangel weggelassene Namen: {count:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>{km:,g} km</source>
      <translation>{km:,g} km</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>gains a vehicle that has no crew</source>
      <translation>erhält ein Fahrzeug ohne Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station (its vehicles, if more than one)</source>
      <translation>Wache (Fahrzeugzahl, wenn mehr als eins)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station</source>
      <translation>Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>has a vehicle without a crew</source>
      <translation>hat ein Fahrzeug ohne Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>other hours, turnout or vehicles</source>
      <translation>andere Dienstzeit, Ausrückezeit oder Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Details</source>
      <translation>Einzelheiten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Technical annex</source>
      <translation>Technischer Anhang</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Made on {day}.</source>
      <translation>Erstellt am {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>Response times</source>
      <translation>Eintreffzeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Who loses</source>
      <translation>Wer verliert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>How sure is this?</source>
      <translation>Wie sicher ist das?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Limits</source>
      <translation>Grenzen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Recommendation</source>
      <translation>Empfehlung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents from {first} to {last}.</source>
      <translation>Grundlage: {count:,} Einsätze vom {first} bis {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents in {years:,.3g} year(s).</source>
      <translation>Grundlage: {count:,} Einsätze in {years:,.3g} Jahr(en).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents over an unknown period.</source>
      <translation>Grundlage: {count:,} Einsätze aus unbekanntem Zeitraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only incidents where {filter} were used.</source>
      <translation>Verwendet wurden nur Einsätze, für die {filter} gilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Days chosen: {first} to {last}.</source>
      <translation>Gewählte Tage: {first} bis {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only a selection of the incidents was used.</source>
      <translation>Nur eine Auswahl der Einsätze wurde verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{share:.0%} of the incidents were unusable or outside the area.</source>
      <translation>{share:.0%} der Einsätze waren unbrauchbar oder außerhalb des Gebiets.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The annex has notes on the data: read them before you decide.</source>
      <translation>Lesen Sie vor der Entscheidung die Hinweise zu den Daten im Anhang.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>The lowest share on time comes first.</source>
      <translation>Der niedrigste fristgerechte Anteil steht zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{count:,} more are in the table of all figures.</source>
      <translation>{count:,} weitere stehen in der Tabelle aller Kennzahlen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs</source>
      <translation>Einsatzfahrten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls</source>
      <translation>Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time</source>
      <translation>Fristgerecht</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>90% within</source>
      <translation>90 % binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{measure}, 90%</source>
      <translation>{measure}, 90 %</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, of every run that arrived, first or not.</source>
      <translation>Zeiten (min:s) ab Notruf, für jede eingetroffene Einsatzfahrt, ob als erste oder nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit of each type arrived.</source>
      <translation>Zeiten (min:s) vom Notruf bis zum Eintreffen des ersten Einsatzmittels jedes Typs.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit arrived.</source>
      <translation>Zeiten (min:s) vom Notruf bis zum Eintreffen des ersten Einsatzmittels.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>A zone is the area nearest to a station.</source>
      <translation>Eine Zone ist das Gebiet, das einer Wache am nächsten liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Nearest station first</source>
      <translation>Nächste Wache zuerst</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Busy</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>All years</source>
      <translation>Alle Jahre</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>90th percentile</source>
      <translation>90-%-Perzentil</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>All calls</source>
      <translation>Alle Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The time (min:s) within which nine calls in ten were served, and the calls counted.</source>
      <translation>Die Zeit (min:s), binnen der neun von zehn Einsätzen bedient wurden, und die gezählten Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The stages of a force are those of the vehicle that completed it.</source>
      <translation>Für die volle Stärke gelten die Zeitabschnitte des Fahrzeugs, mit dem sie erreicht wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The full force is left out. It needs a row for each unit sent, and a standard that asks for several vehicles, or for people with "crew" in a fleet table.</source>
      <translation>Die volle Stärke fehlt. Sie braucht eine Zeile je entsandtem Einsatzmittel und ein Schutzziel, das mehrere Fahrzeuge verlangt, oder Personen mit „crew“ in einer Fuhrparktabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The rarer classes are in the table by class.</source>
      <translation>Die selteneren Einsatzarten stehen in der Tabelle nach Einsatzart.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Standards of Cover</source>
      <translation>Bedarfsplan (Standards of Cover)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>First unit</source>
      <translation>Erstes Einsatzmittel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Force</source>
      <translation>Stärke</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Measure</source>
      <translation>Messgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Target</source>
      <translation>Vorgabe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{share} of the records could be used: {timed:,} of {count:,} calls have a place, a moment and an arrival.</source>
      <translation>{share} der Einsatzdaten waren nutzbar: {timed:,} von {count:,} Einsätzen haben Ort, Zeitpunkt und Eintreffen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{measure} is known for {share:.1%} of those.</source>
      <translation>{measure} ist für {share:.1%} davon bekannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Left out: {measures}. To add that, the export needs a column for: {names}.</source>
      <translation>Ausgelassen: {measures}. Dafür braucht der Export eine Spalte für: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Busy time</source>
      <translation>Einsatzdauer</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by unit</source>
      <translation>Kennzahlen je Einsatzmittel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>how busy each unit is</source>
      <translation>die Auslastung jedes Einsatzmittels</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by station</source>
      <translation>Kennzahlen je Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by class</source>
      <translation>Kennzahlen je Einsatzart</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by priority</source>
      <translation>Kennzahlen je Priorität</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>The column “{name}” would add {what}.</source>
      <translation>Die Spalte „{name}“ würde {what} ergänzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Times used and left out</source>
      <translation>Verwendete und ausgelassene Zeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>A call's times are those of its first arrival. A time that is missing, 0 or negative is left out of that measure alone; a long time stays in. Percentiles are interpolated between the two nearest times.</source>
      <translation>Für einen Einsatz gelten die Zeiten des zuerst eingetroffenen Fahrzeugs. Eine Zeit, die fehlt, 0 oder negativ ist, entfällt nur bei dieser Messgröße; eine lange Zeit bleibt enthalten. Perzentile werden zwischen den beiden nächsten Zeiten interpoliert.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls with a time</source>
      <translation>Einsätze mit Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls without</source>
      <translation>Einsätze ohne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Review of past performance</source>
      <translation>Auswertung der bisherigen Leistung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Why calls were late</source>
      <translation>Warum Einsätze verspätet waren</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst zones and hours</source>
      <translation>Die schlechtesten Zonen und Stunden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The records</source>
      <translation>Die Einsatzdaten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Only {count} call(s) have a time: too few to judge.</source>
      <translation>Einsätze mit einer Zeit: nur {count}, zu wenige für ein Urteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The first vehicle reached {share} of the calls {within}.</source>
      <translation>Das erste Fahrzeug erreichte {share} der Einsätze {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are so few calls that chance plays a large part.</source>
      <translation>Es sind so wenige Einsätze, dass der Zufall eine große Rolle spielt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{met} of {judged} standards were met.</source>
      <translation>Erfüllte Schutzziele: {met} von {judged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was met.</source>
      <translation>„{standard}“ wurde erfüllt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was missed.</source>
      <translation>„{standard}“ wurde verfehlt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count} more could not be judged.</source>
      <translation>Nicht zu beurteilen: {count} weitere.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>At priority {priority} it was {share}, with a mean of {mean} and 90% within {p90}.</source>
      <translation>Bei Priorität {priority} waren es {share}, mit einem Mittel von {mean} und 90 % binnen {p90}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{name} (the most urgent)</source>
      <translation>{name} (die dringendste)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>mean time (min:s)</source>
      <translation>mittlere Zeit (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>nine calls in ten within</source>
      <translation>neun von zehn Einsätzen binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>calls with a time</source>
      <translation>Einsätze mit Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The share on time was lowest in {zones}.</source>
      <translation>Der fristgerechte Anteil war am niedrigsten in {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The zones differ no more than chance explains.</source>
      <translation>Die Zonen unterscheiden sich nicht stärker, als der Zufall erklärt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst hours were {hours}.</source>
      <translation>Die schlechtesten Stunden waren {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The hours differ no more than chance explains.</source>
      <translation>Die Stunden unterscheiden sich nicht stärker, als der Zufall erklärt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count:,} zone(s) with late calls had fewer than {few} calls, too few to rank.</source>
      <translation>{count:,} Zone(n) mit Verspätungen hatten weniger als {few} Einsätze, zu wenige für eine Rangfolge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are too few late calls to rank them.</source>
      <translation>Für eine Rangfolge gibt es zu wenige verspätete Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>No standard was chosen, so the target is asked of nine calls in ten.</source>
      <translation>Es wurde kein Schutzziel gewählt, daher wird die Hilfsfrist für neun von zehn Einsätzen verlangt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Check the standard against the edition in force.</source>
      <translation>Gleichen Sie das Schutzziel mit der geltenden Fassung ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>In times and the share on time, each call counts by its weight.</source>
      <translation>Bei den Zeiten und beim fristgerechten Anteil zählt jeder Einsatz mit seinem Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share on time</source>
      <translation>Fristgerechter Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A long drive by a unit with no known station</source>
      <translation>Lange Anfahrt eines Einsatzmittels ohne bekannte Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Too few calls were late to tell why.</source>
      <translation>Zu wenige Einsätze waren verspätet, um die Gründe zu erkennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>None was late.</source>
      <translation>Keiner war verspätet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>{stage} loses the most time: {part} of the {whole} that a late call takes longer than one on time.</source>
      <translation>Die meiste Zeit geht im Abschnitt „{stage}“ verloren: {part} der {whole}, die ein verspäteter Einsatz länger dauert als ein fristgerechter.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Causes of the {count:,} late calls: {causes}.</source>
      <translation>Ursachen der {count:,} verspäteten Einsätze: {causes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Mean (min:s)</source>
      <translation>Mittel (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Calls on time</source>
      <translation>Fristgerechte Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Late calls</source>
      <translation>Verspätete Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A call is late if no vehicle came {within}. Its cause is the part that took longest beyond what a call on time takes. Distances are straight lines.</source>
      <translation>Ein Einsatz ist verspätet, wenn kein Fahrzeug {within} eintraf. Als Ursache gilt der Abschnitt, der am weitesten über der Dauer bei einem fristgerechten Einsatz lag. Entfernungen sind Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Main cause</source>
      <translation>Hauptursache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>“{cause}” also holds the delays that are not on record: {stages}.</source>
      <translation>„{cause}“ enthält auch die nicht erfassten Verzögerungen: {stages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At a call without a time of day, no vehicle can be seen to be busy.</source>
      <translation>Bei einem Einsatz ohne Uhrzeit ist nicht zu erkennen, ob ein Fahrzeug gebunden war.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>The records do not say when a vehicle was free again, so each call is taken to keep it for {minutes:,.0f} minutes.</source>
      <translation>Die Daten nennen nicht, wann ein Fahrzeug wieder frei war, daher werden je Einsatz {minutes:,.0f} Minuten angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At {count:,} of the calls under “{cause}”, a nearer station did not come first, though the records show it at no other call.</source>
      <translation>Bei {count:,} der Einsätze unter „{cause}“ traf eine nähere Wache nicht zuerst ein, obwohl die Daten sie bei keinem anderen Einsatz zeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Where it is not known from where a vehicle set out, a long way cannot be told from a slow drive. The layer of calls has both under “{cause}”.</source>
      <translation>Ist unbekannt, wo ein Fahrzeug losfuhr, lässt sich ein weiter Weg nicht von einer langsamen Fahrt unterscheiden. Der Layer der Einsätze führt beides unter „{cause}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>There are too few calls or days before or since {day} to compare.</source>
      <translation>Vor oder seit dem {day} gibt es zu wenige Einsätze oder Tage für einen Vergleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>within chance</source>
      <translation>im Zufallsbereich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>better</source>
      <translation>besser</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, the mean of all calls went from {mean_before} to {mean_since} ({mean_verdict}), and the share on time from {share_before} to {share_since} ({share_verdict}).</source>
      <translation>Seit dem {day} ging das Mittel aller Einsätze von {mean_before} auf {mean_since} ({mean_verdict}) und der fristgerechte Anteil von {share_before} auf {share_since} ({share_verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Standard: {name}</source>
      <translation>Schutzziel: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>No zone, station, unit, hour or kind of call changed beyond chance.</source>
      <translation>Bei keiner Zone, Wache, Stunde oder Einsatzart und keinem Einsatzmittel geht die Änderung über den Zufall hinaus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>{count:,} groups changed beyond chance. Those that got worse come first:</source>
      <translation>{count:,} Gruppen haben sich über den Zufall hinaus verändert. Die verschlechterten stehen zuerst:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Only these groups changed beyond chance:</source>
      <translation>Nur diese Gruppen haben sich über den Zufall hinaus verändert:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, against the time before</source>
      <translation>Seit dem {day}, gegenüber der Zeit davor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>▲ is better and ▼ is worse, by more than chance explains. That allows for good and bad days, and for the many groups compared, but not for the season or for another mix of calls. A group needs {few} calls in each period.</source>
      <translation>▲ ist besser und ▼ schlechter, und zwar um mehr, als der Zufall erklärt. Berücksichtigt sind gute und schlechte Tage und die Vielzahl der verglichenen Gruppen, nicht aber die Jahreszeit oder eine andere Mischung der Einsätze. Eine Gruppe braucht {few} Einsätze in jedem Zeitraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>A standard is judged only on the calls at which all that it asks for was timed.</source>
      <translation>Ein Schutzziel wird nur an den Einsätzen beurteilt, bei denen für alles Verlangte eine Zeit erfasst ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Standard</source>
      <translation>Schutzziel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Asked</source>
      <translation>Soll</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Achieved</source>
      <translation>Ist</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Not judged: {reason}</source>
      <translation>Nicht beurteilt: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Met</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Missed</source>
      <translation>Verfehlt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, even counted from the call</source>
      <translation>Erfüllt, selbst ab Notruf gezählt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, with {time} min to spare</source>
      <translation>Erfüllt, mit {time} min Reserve</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Missed by {time} min</source>
      <translation>Um {time} min verfehlt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{result} (within chance)</source>
      <translation>{result} (im Zufallsbereich)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Types of unit</source>
      <translation>Einsatzmitteltypen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Classes of call</source>
      <translation>Einsatzarten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Priorities</source>
      <translation>Prioritäten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>“{standard}” is an example from secondary sources: check it against the edition in force. Its kinds of call and vehicle were recognised by their names. If they are wrong, give a table of your own standards.</source>
      <translation>„{standard}“ ist ein Beispiel aus Sekundärquellen: Gleichen Sie es mit der geltenden Fassung ab. Seine Einsatzarten und Fahrzeugtypen wurden an ihren Namen erkannt. Sind sie falsch, geben Sie eine Tabelle mit eigenen Schutzzielen an.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>What the standards cover</source>
      <translation>Wofür die Schutzziele gelten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>a mean of {time}</source>
      <translation>ein Mittel von {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} on time</source>
      <translation>{share:.0%} fristgerecht</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} within {time}</source>
      <translation>{share:.0%} binnen {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{part:,} of {whole:,}</source>
      <translation>{part:,} von {whole:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs the column {names}</source>
      <translation>es braucht die Spalte {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it covers none of the calls</source>
      <translation>es gilt für keinen der Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs a row for each unit sent</source>
      <translation>es braucht eine Zeile je entsandtem Einsatzmittel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs "crew" in a fleet table</source>
      <translation>es braucht „crew“ in einer Fuhrparktabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>too few calls got what it asks for</source>
      <translation>zu wenige Einsätze erhielten, was es verlangt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} people</source>
      <translation>{count:,} Personen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} vehicles</source>
      <translation>{count:,} Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Hour of the day</source>
      <translation>Tagesstunde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The stages by hour of the day</source>
      <translation>Die Zeitabschnitte nach Tagesstunde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by month</source>
      <translation>Der Verlauf nach Monaten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by day</source>
      <translation>Der Verlauf nach Tagen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>On time (%)</source>
      <translation>Fristgerecht (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>These are the busiest of each type. The table by unit has the others.</source>
      <translation>Dies sind die am stärksten ausgelasteten jedes Typs. Die übrigen stehen in der Tabelle nach Einsatzmittel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>How busy the units were</source>
      <translation>Wie ausgelastet die Einsatzmittel waren</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>From dispatch until free again, as a share of the hours on duty. Without a fleet table, those are the hours in which a unit takes calls, on every day.</source>
      <translation>Von der Alarmierung bis zur Freimeldung, als Anteil der Dienstzeit. Ohne Fuhrparktabelle sind das die Stunden, in denen ein Einsatzmittel Einsätze übernimmt, an jedem Tag.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>Busy (%)</source>
      <translation>Auslastung (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>{measure} (minutes)</source>
      <translation>{measure} (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>{count:,} of these points rest on fewer than {few} calls, so chance moves them much.</source>
      <translation>{count:,} dieser Punkte beruhen auf weniger als {few} Einsätzen und schwanken daher stark durch Zufall.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>* Fewer than {few} calls, so chance plays a large part. Figures on fewer than {fewest} are not shown.</source>
      <translation>* Weniger als {few} Einsätze, daher spielt der Zufall eine große Rolle. Kennzahlen aus weniger als {fewest} werden nicht gezeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station</source>
      <translation>Wache</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Unit</source>
      <translation>Einsatzmittel</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Type of unit</source>
      <translation>Einsatzmitteltyp</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Class of call</source>
      <translation>Einsatzart</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Day of the week</source>
      <translation>Wochentag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Month</source>
      <translation>Monat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Year</source>
      <translation>Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Monday</source>
      <translation>Montag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Tuesday</source>
      <translation>Dienstag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Wednesday</source>
      <translation>Mittwoch</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Thursday</source>
      <translation>Donnerstag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Friday</source>
      <translation>Freitag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Saturday</source>
      <translation>Samstag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Sunday</source>
      <translation>Sonntag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load there</source>
      <translation>Belastung dort</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Changes from today</source>
      <translation>Änderungen gegenüber heute</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The most valuable move comes first. Loads are today's, and after all the moves.</source>
      <translation>Die wertvollste Verlegung steht zuerst. Die Belastung gilt für heute und nach allen Verlegungen.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Vehicles</source>
      <translation>Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>(new)</source>
      <translation>(neu)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(withdrawn)</source>
      <translation>(abgezogen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Without a crew</source>
      <translation>Ohne Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per station</source>
      <translation>Belastung je Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load is a station's risk, the incidents to expect, divided by its vehicles.</source>
      <translation>Die Belastung ist das Risiko einer Wache, also die zu erwartenden Einsätze, geteilt durch ihre Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>These are the {count} highest.</source>
      <translation>Dies sind die {count} höchsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per vehicle, in {unit}</source>
      <translation>Belastung je Fahrzeug ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>This plan</source>
      <translation>Dieser Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>90% interval</source>
      <translation>90-%-Intervall</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Only vehicles with a crew count.</source>
      <translation>Nur besetzte Fahrzeuge zählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Risk</source>
      <translation>Risiko</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>How sure</source>
      <translation>Wie sicher</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Staff</source>
      <translation>Hauptamtliche</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers</source>
      <translation>Freiwillige</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Full crews</source>
      <translation>Volle Besatzungen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load</source>
      <translation>Belastung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>All busy</source>
      <translation>Alle gebunden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Allocation</source>
      <translation>Verteilung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Risk and load are in {unit}. The percentage says how often the number of vehicles stayed the same when the plan was made again, and the range what it was nine times in ten.</source>
      <translation>Einheit von Risiko und Belastung: {unit}. Der Prozentwert sagt, wie oft die Fahrzeugzahl beim Neuberechnen des Plans gleich blieb, die Spanne, wo sie in neun von zehn Fällen lag.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The chance that all are busy assumes a crew for every vehicle.</source>
      <translation>Die Wahrscheinlichkeit, dass alle gebunden sind, setzt für jedes Fahrzeug eine Besatzung voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>firm</source>
      <translation>gesichert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>likely</source>
      <translation>wahrscheinlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>toss-up</source>
      <translation>offen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>What a larger or smaller budget buys</source>
      <translation>Was ein größeres oder kleineres Budget bringt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for vehicles gives the highest load that each fleet achieves, if any vehicle may move and each has a crew.</source>
      <translation>Die Linie der Fahrzeuge zeigt die höchste Belastung, die jeder Fuhrpark erreicht, wenn jedes Fahrzeug verlegt werden darf und besetzt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for staff is for this plan's vehicles, and people with the roles needed.</source>
      <translation>Die Linie der Hauptamtlichen gilt für die Fahrzeuge dieses Plans und Personen mit den nötigen Funktionen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Highest load</source>
      <translation>Höchste Belastung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>With {count:,} more crewed vehicle(s), the highest load would fall from {now} to {then}.</source>
      <translation>Mit {count:,} besetzten Fahrzeug(en) mehr sänke die höchste Belastung von {now} auf {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>How risk was estimated</source>
      <translation>Wie das Risiko geschätzt wurde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Risk is the number of incidents recorded in each catchment, without smoothing.</source>
      <translation>Das Risiko ist die Zahl der erfassten Einsätze je Ausrückebereich, ohne Glättung.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>To even out chance, past incidents were spread over their surroundings. The typical distance, the bandwidth, is {metres:,.0f} m.</source>
      <translation>Um den Zufall auszugleichen, wurden die bisherigen Einsätze auf ihre Umgebung verteilt. Die typische Entfernung, die Bandbreite, beträgt {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It is shorter where incidents are dense and longer where they are few, as told by a first pass at {metres:,.0f} m.</source>
      <translation>Die Bandbreite ist kleiner, wo Einsätze dicht liegen, und größer, wo es wenige gibt, laut einem ersten Durchlauf mit {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>The bandwidth was entered by hand.</source>
      <translation>Die Bandbreite wurde von Hand eingegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen so that the area that the estimate implies equals the true one (the CvL rule).</source>
      <translation>Gewählt wurde die Bandbreite, bei der die aus der Schätzung folgende Fläche der wahren gleicht (CvL-Regel).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen as the one that best foresees each incident's place from all the others (cross-validation).</source>
      <translation>Gewählt wurde die Bandbreite, die den Ort jedes Einsatzes am besten aus allen anderen vorhersagt (Kreuzvalidierung).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>At an address with many incidents, only the first few were spread.</source>
      <translation>An einer Adresse mit vielen Einsätzen wurden nur die ersten paar verteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Estimated area / true area</source>
      <translation>Geschätzte / wahre Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Fit (higher is better)</source>
      <translation>Güte (höher ist besser)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Chosen: {metres:,.0f} m</source>
      <translation>Gewählt: {metres:,.0f} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Tried</source>
      <translation>Geprüft</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth (m)</source>
      <translation>Bandbreite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle and crew plan</source>
      <translation>Fahrzeug- und Besatzungsplan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle plan</source>
      <translation>Fahrzeugplan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Share the {fleet:,} vehicles over the {stations:,} stations as the map shows.</source>
      <translation>Verteilen Sie die {fleet:,} Fahrzeuge laut Karte auf die {stations:,} Wachen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Leave every vehicle where it is today.</source>
      <translation>Lassen Sie jedes Fahrzeug, wo es heute steht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move one vehicle.</source>
      <translation>Verlegen Sie ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move {count:,} vehicles.</source>
      <translation>Verlegen Sie {count:,} Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add one vehicle.</source>
      <translation>Ergänzen Sie ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add {count:,} vehicles.</source>
      <translation>Ergänzen Sie {count:,} Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw one vehicle.</source>
      <translation>Ziehen Sie ein Fahrzeug ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw {count:,} vehicles.</source>
      <translation>Ziehen Sie {count:,} Fahrzeuge ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move one vehicle from {origin} to {target}.</source>
      <translation>Verlegen Sie ein Fahrzeug von {origin} nach {target}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Strengthen {names}.</source>
      <translation>Verstärken Sie {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan's other changes need more staff first.</source>
      <translation>Die übrigen Änderungen brauchen erst mehr Hauptamtliche.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move nothing yet: the plan's changes need more staff first.</source>
      <translation>Verlegen Sie noch nichts: Die Änderungen brauchen erst mehr Hauptamtliche.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest crewed vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Im Plan hat das meistbelastete besetzte Fahrzeug, in {name}, {load} {unit} zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Im Plan hat das meistbelastete Fahrzeug, in {name}, {load} {unit} zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today {name} has risk but no vehicle.</source>
      <translation>Heute hat {name} Risiko, aber kein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is about the same as today.</source>
      <translation>Das ist etwa so viel wie heute.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} less than today's {load}, at {name}.</source>
      <translation>Das sind {share:.0%} weniger als die heutigen {load} in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} more than today's {load}, at {name}.</source>
      <translation>Das sind {share:.0%} mehr als die heutigen {load} in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation leaves fewer incidents without a vehicle.</source>
      <translation>In den gesetzten Grenzen lässt keine Verteilung weniger Einsätze ohne Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation leaves fewer incidents without a free vehicle.</source>
      <translation>Keine Verteilung lässt weniger Einsätze ohne freies Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation makes the highest load lower.</source>
      <translation>In den gesetzten Grenzen senkt keine Verteilung die höchste Belastung weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation makes the highest load lower.</source>
      <translation>Keine Verteilung senkt die höchste Belastung weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every vehicle has a crew, with {count:,} staff left over.</source>
      <translation>Jedes Fahrzeug ist besetzt, {count:,} Hauptamtliche bleiben übrig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff and the volunteers crew {crewed:,} of {fleet:,} vehicles.</source>
      <translation>{staff:,} Hauptamtliche und die Freiwilligen besetzen {crewed:,} von {fleet:,} Fahrzeugen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff can crew {crewed:,} of the {fleet:,} vehicles.</source>
      <translation>{staff:,} Hauptamtliche können {crewed:,} der {fleet:,} Fahrzeuge besetzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crewing them all takes {count:,} staff.</source>
      <translation>Für alle braucht es {count:,} Hauptamtliche.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>More crews first take more people as "{role}".</source>
      <translation>Mehr Besatzungen brauchen erst mehr Personen als „{role}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles</source>
      <translation>Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles with a crew</source>
      <translation>besetzte Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>highest load: {unit} per vehicle</source>
      <translation>höchste Belastung: {unit} je Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>of incidents find their station's vehicles all busy</source>
      <translation>der Einsätze finden alle Fahrzeuge ihrer Wache gebunden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Response times were not computed, so this plan does not show that help comes sooner. They need the stations' locations, today's vehicles, and the date and time of each call.</source>
      <translation>Eintreffzeiten wurden nicht berechnet; der Plan zeigt also nicht, dass Hilfe früher kommt. Dafür braucht es die Standorte der Wachen, die heutigen Fahrzeuge sowie Datum und Uhrzeit jedes Einsatzes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>This is not known, as the plan was not compared with today's vehicles.</source>
      <translation>Das ist unbekannt, da der Plan nicht mit den heutigen Fahrzeugen verglichen wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Counting the moves that wait for staff, vehicles leave {names}.</source>
      <translation>Samt den Verlegungen, die auf Hauptamtliche warten, verlassen Fahrzeuge {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicles leave {names}.</source>
      <translation>Fahrzeuge verlassen {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crews leave {names}.</source>
      <translation>Besatzungen verlassen {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The load per vehicle rises most at {name}: from {today} to {load}.</source>
      <translation>Die Belastung je Fahrzeug steigt am stärksten in {name}: von {today} auf {load}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station's load rises.</source>
      <translation>An keiner Wache steigt die Belastung.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station loses a vehicle.</source>
      <translation>Keine Wache verliert ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan was made again for {count:,} sets of risks that fit the records. Firm means the same result nine times in ten.</source>
      <translation>Der Plan wurde für {count:,} zu den Daten passende Risikovarianten neu berechnet. Gesichert heißt: in neun von zehn Fällen dasselbe Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The direction is firm for {direction:,} of the {count:,} changes, and the size for {size:,}.</source>
      <translation>Die Richtung ist bei {direction:,} der {count:,} Änderungen gesichert, der Umfang bei {size:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Among the gains, the size is firm for {firm:,} of {count:,}.</source>
      <translation>Bei den Zuwächsen ist der Umfang für {firm:,} von {count:,} gesichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every station gets one vehicle, whatever the incidents.</source>
      <translation>Jede Wache erhält ein Fahrzeug, unabhängig von den Einsätzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The number is firm at {firm:,} of the {count:,} station(s) that may get more than one vehicle.</source>
      <translation>Die Zahl ist bei {firm:,} von {count:,} Wache(n) gesichert, die mehr als ein Fahrzeug erhalten können.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It is a toss-up at {names}.</source>
      <translation>Offen ist es bei {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan evens out workload, as if each station served only its own catchment. It never closes a station.</source>
      <translation>Der Plan gleicht die Belastung aus, als versorgte jede Wache nur ihren Ausrückebereich. Er schließt nie eine Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It assumes that the future resembles the past.</source>
      <translation>Er nimmt an, dass die Zukunft der Vergangenheit ähnelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Today's crews were not given: the same people are assumed, placed at their best.</source>
      <translation>Die heutigen Besatzungen fehlen: Angenommen ist dasselbe Personal, bestmöglich verteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No advice can be given.</source>
      <translation>Eine Empfehlung ist nicht möglich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Keep today's layout.</source>
      <translation>Behalten Sie die heutige Aufstellung bei.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found another, but no clear gain when that was put to the test.</source>
      <translation>Die Suche fand eine andere, die im Test aber keinen klaren Gewinn zeigte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found no better one within your limits.</source>
      <translation>Die Suche fand in Ihren Grenzen keine bessere.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time goes from {today} to {then}.</source>
      <translation>Der fristgerechte Anteil geht von {today} auf {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>For the first vehicle of the type "{type}", the mean changes by {change}.</source>
      <translation>Für das erste Fahrzeug des Typs „{type}“ ändert sich das Mittel um {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {names}.</source>
      <translation>Eröffnen Sie {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {names}.</source>
      <translation>Schließen Sie {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Fewer vehicles at {names}.</source>
      <translation>Weniger Fahrzeuge in {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>More vehicles at {names}.</source>
      <translation>Mehr Fahrzeuge in {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Only the type "{type}" was placed, and the search went by its times alone. The other types stay where they are.</source>
      <translation>Nur der Typ „{type}“ wurde verteilt, und die Suche richtete sich allein nach seinen Zeiten. Die anderen Typen bleiben, wo sie sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The best layout found: {actions}</source>
      <translation>Die beste gefundene Aufstellung: {actions}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>It goes beyond what was asked, and was not tested. Set "Most vehicles to move" to have further moves tested and advised.</source>
      <translation>Sie geht über das Gefragte hinaus und wurde nicht getestet. Setzen Sie „Höchstzahl Verlegungen“, damit weitere Verlegungen getestet und empfohlen werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Its further moves did not pay when they were put to the test.</source>
      <translation>Ihre weiteren Verlegungen haben sich im Test nicht gelohnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The next best sites, with the change in the mean: {sites}.</source>
      <translation>Die nächstbesten Standorte, mit der Änderung im Mittel: {sites}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>On half of the calls alone, the search kept today's layout.</source>
      <translation>Mit nur der Hälfte der Einsätze blieb die Suche bei der heutigen Aufstellung.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>In a test on calls that the search had not seen, the mean changed by {change}.</source>
      <translation>Im Test an Einsätzen, die die Suche nicht kannte, änderte sich das Mittel um {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time changed by {points} ± {margin} percentage points.</source>
      <translation>Der fristgerechte Anteil änderte sich um {points} ± {margin} Prozentpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The slowest zone changed by {change}.</source>
      <translation>Die langsamste Zone änderte sich um {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The second vehicle's mean changed by {change}.</source>
      <translation>Das Mittel des zweiten Fahrzeugs änderte sich um {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>A search flatters itself. So to test it, it was also run on the calls before {day} alone, and that layout was tried on the {count:,} later ones.</source>
      <translation>Eine Suche überschätzt ihren Erfolg. Zum Test lief sie daher auch nur mit den Einsätzen vor dem {day}, und diese Aufstellung wurde an den {count:,} späteren erprobt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>So the figures here are probably too good.</source>
      <translation>Die Zahlen hier sind also wohl zu gut.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No limit was set on how slow a zone may get.</source>
      <translation>Es galt keine Grenze dafür, wie langsam eine Zone werden darf.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No zone's mean was allowed to exceed {limit}.</source>
      <translation>Kein Zonenmittel durfte {limit} überschreiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The maps and figures follow the field "advised". The field "vehicles" holds the best layout found, which is not advised.</source>
      <translation>Die Karten und Kennzahlen folgen dem Feld „advised“. Das Feld „vehicles“ enthält die beste gefundene Aufstellung, die nicht empfohlen wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{name} is at {coordinates}, {near}.</source>
      <translation>{name} liegt bei {coordinates}, {near}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>latitude {y}, longitude {x}</source>
      <translation>Breite {y}, Länge {x}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{km:,.1f} km from {station}</source>
      <translation>{km:,.1f} km von {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Times are in minutes and seconds, from the call until the first vehicle arrives.</source>
      <translation>Die Zeiten sind in Minuten und Sekunden angegeben, vom Notruf bis zum Eintreffen des ersten Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>A range holds the change from today nine times in ten.</source>
      <translation>Eine Spanne enthält die Änderung gegenüber heute in neun von zehn Fällen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{change} (too few calls for a range)</source>
      <translation>{change} (zu wenige Einsätze für eine Spanne)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} more</source>
      <translation>{amount} mehr</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} fewer</source>
      <translation>{amount} weniger</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} later</source>
      <translation>{amount} später</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} sooner</source>
      <translation>{amount} früher</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points higher</source>
      <translation>{amount} Punkte höher</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points lower</source>
      <translation>{amount} Punkte niedriger</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>about the same</source>
      <translation>etwa gleich</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>no change</source>
      <translation>unverändert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>unclear: {low} to {high}</source>
      <translation>unklar: {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>up to {amount}</source>
      <translation>bis zu {amount}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones that lose or gain</source>
      <translation>Zonen, die verlieren oder gewinnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other zones hardly change.</source>
      <translation>Die übrigen Zonen ändern sich kaum.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones, the slowest first</source>
      <translation>Zonen, die langsamste zuerst</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (min:s)</source>
      <translation>Mittlere Zeit (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>90th percentile (min:s)</source>
      <translation>90-%-Perzentil (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Second vehicle (min:s)</source>
      <translation>Zweites Fahrzeug (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The second vehicle is timed at the calls that need one.</source>
      <translation>Die Zeit des zweiten Fahrzeugs gilt für die Einsätze, die eines brauchen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other stations hardly change.</source>
      <translation>Die übrigen Wachen ändern sich kaum.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year</source>
      <translation>Einsätze pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy</source>
      <translation>Zeitanteil im Einsatz</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>A call counts for the station whose vehicle is first.</source>
      <translation>Ein Einsatz zählt für die Wache, deren Fahrzeug zuerst eintrifft.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>{subject}: {text}</source>
      <translation>{subject}: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>These are the first {count} rows. The layer has all.</source>
      <translation>Dies sind die ersten {count} Zeilen. Der Layer enthält alle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times today</source>
      <translation>Eintreffzeiten heute</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under a proposal</source>
      <translation>Eintreffzeiten bei einem Vorschlag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The options change that by {amount}.</source>
      <translation>Die Varianten ändern das um {amount}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under {count:,} options</source>
      <translation>Eintreffzeiten bei {count:,} Varianten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The details have every option and standard.</source>
      <translation>Die Einzelheiten enthalten alle Varianten und Schutzziele.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>No call could be timed for: {names}.</source>
      <translation>Bei keinem Einsatz ließ sich eine Zeit bestimmen für: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The largest loss is in {zone}: {change}.</source>
      <translation>Am größten ist der Verlust in {zone}: {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The first {type} comes later in {zones}.</source>
      <translation>Das erste Fahrzeug des Typs {type} kommt in {zones} später.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Stations and vehicles</source>
      <translation>Wachen und Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Costs, crews and buildings were not considered.</source>
      <translation>Kosten, Besatzungen und Gebäude wurden nicht betrachtet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Advised</source>
      <translation>Empfohlen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Sites for a new station</source>
      <translation>Standorte für eine neue Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Nearest station</source>
      <translation>Nächste Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Change in mean (s)</source>
      <translation>Änderung im Mittel (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time (percentage points)</source>
      <translation>Fristgerecht (Prozentpunkte)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Each figure is for the whole layout, with a new station at that site. Check that the ground can be built on.</source>
      <translation>Jede Zahl gilt für die ganze Aufstellung, mit einer neuen Wache an diesem Standort. Prüfen Sie, ob das Grundstück bebaubar ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The best other layout, which is not advised</source>
      <translation>Die beste andere Aufstellung, nicht empfohlen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The changes, in order of worth</source>
      <translation>Die Änderungen, nach Nutzen geordnet</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(new vehicle)</source>
      <translation>(neues Fahrzeug)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>In all (s)</source>
      <translation>Gesamt (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>A row is one vehicle, and its effect is an estimate that counts the rows above as done. The order weighs the second vehicle too. Stopping halfway may break a limit that the whole layout meets.</source>
      <translation>Eine Zeile ist ein Fahrzeug; ihre Wirkung ist eine Schätzung, die die Zeilen darüber als umgesetzt zählt. Die Reihenfolge berücksichtigt auch das zweite Fahrzeug. Ein Halt auf halbem Weg kann eine Grenze verletzen, die die ganze Aufstellung einhält.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>What a vehicle more or fewer buys</source>
      <translation>Was ein Fahrzeug mehr oder weniger bewirkt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Best layout found</source>
      <translation>Beste gefundene Aufstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (s)</source>
      <translation>Mittlere Zeit (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>This many vehicles</source>
      <translation>Diese Fahrzeugzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Against one fewer (s)</source>
      <translation>Gegenüber einem weniger (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>square kilometres that differ from the zone's mean</source>
      <translation>Quadratkilometer, die vom Mittel der Zone abweichen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Mean time (minutes)</source>
      <translation>Mittlere Zeit (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time</source>
      <translation>Änderung der mittleren Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>neighbourhood that loses most</source>
      <translation>Viertel mit dem größten Verlust</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is this curve, plus a correction for the station and one for the neighbourhood, all learnt from the records.</source>
      <translation>Die Zeit zu einem Ort ist diese Kurve plus je eine Korrektur für die Wache und für das Viertel, alles aus den Einsatzdaten gelernt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is assumed to follow this line, at a typical station.</source>
      <translation>Es wird angenommen, dass die Zeit zu einem Ort bei einer typischen Wache dieser Linie folgt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>How the times were computed</source>
      <translation>Wie die Zeiten berechnet wurden</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The calls were replayed in order of time. Each got the vehicles that it needed, from those on duty and free, and waited if all were busy. Today and each option met the same calls and the same luck.</source>
      <translation>Die Einsätze wurden in zeitlicher Folge nachgespielt. Jeder erhielt die nötigen Fahrzeuge aus denen, die im Dienst und frei waren, und wartete, wenn alle gebunden waren. Für heute und jede Variante galten dieselben Einsätze und derselbe Zufall.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Expected time</source>
      <translation>Erwartete Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Drive (minutes)</source>
      <translation>Fahrt (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Straight line (km)</source>
      <translation>Luftlinie (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The test on later calls</source>
      <translation>Der Test an späteren Einsätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The model was learnt on the calls before {day}, and compared with {count:,} later records in {zones:,} zone(s). The root mean square error of the zones' means is {error}. Chance alone would give a perfect model about {chance}.</source>
      <translation>Das Modell wurde an den Einsätzen vor dem {day} gelernt und mit {count:,} späteren in {zones:,} Zone(n) verglichen. Die Wurzel des mittleren quadratischen Fehlers der Zonenmittel beträgt {error}. Allein durch Zufall käme ein perfektes Modell auf etwa {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen mean (minutes)</source>
      <translation>Vorhergesagtes Mittel (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Recorded mean (minutes)</source>
      <translation>Erfasstes Mittel (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen exactly</source>
      <translation>Genau vorhergesagt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>So this plan does not make help come sooner: it only evens out the work.</source>
      <translation>Mit diesem Plan kommt Hilfe also nicht früher: Er gleicht nur die Arbeit aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{vehicles:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>{vehicles:,} Fahrzeug(e) an {stations:,} Wache(n).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>On time: {target}</source>
      <translation>Fristgerecht: {target}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Late calls a year</source>
      <translation>Verspätete Einsätze pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>What it is</source>
      <translation>Worum es geht</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Mean time</source>
      <translation>Mittlere Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Nine calls in ten within</source>
      <translation>Neun von zehn Einsätzen binnen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Zone that loses most</source>
      <translation>Zone mit dem größten Verlust</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Neighbourhood that loses most</source>
      <translation>Viertel mit dem größten Verlust</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>See below.</source>
      <translation>Siehe unten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>First {type}, on average</source>
      <translation>Erstes Fahrzeug ({type}), im Mittel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The times were learnt from {count:,} recorded responses.</source>
      <translation>Die Zeiten wurden aus {count:,} erfassten Anfahrten gelernt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Today's figures are the recorded ones. An option adds the change that the replay shows. By itself, the replay of today gives a mean of {mean} (to which it was fitted), nine in ten within {p90}, and {share} on time.</source>
      <translation>Die heutigen Zahlen sind die erfassten; bei einer Variante kommt die Änderung hinzu, die das Nachspielen zeigt. Für sich allein ergibt das Nachspielen von heute ein Mittel von {mean} (darauf wurde es abgestimmt), neun von zehn binnen {p90} und {share} fristgerecht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>No zone has enough records for a test on later calls.</source>
      <translation>Keine Zone hat genug Daten für einen Test an späteren Einsätzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>As a test, the calls before {day} were used to foresee the later ones. A zone's mean was typically {error} off; assuming that nothing changes gives {before}.</source>
      <translation>Zum Test wurden aus den Einsätzen vor dem {day} die späteren vorhergesagt. Ein Zonenmittel lag typischerweise um {error} daneben; die Annahme, nichts ändere sich, ergibt {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>That tests today's layout. The effect of a change is less sure.</source>
      <translation>Das prüft die heutige Aufstellung. Die Wirkung einer Änderung ist weniger sicher.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Each station is taken to have one vehicle today.</source>
      <translation>Für heute wird ein Fahrzeug je Wache angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Distances are straight lines, which know no river or railway.</source>
      <translation>Entfernungen sind Luftlinien, die weder Fluss noch Bahn kennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The calls had no time of day, so bursts of them are understated.</source>
      <translation>Die Einsätze hatten keine Uhrzeit; Häufungen werden daher unterschätzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A zone is the area nearest to one of today's stations.</source>
      <translation>Eine Zone ist das Gebiet, das einer heutigen Wache am nächsten liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A station that opens has no records, so its turnout is a guess.</source>
      <translation>Für eine neu eröffnete Wache gibt es keine Daten, ihre Ausrückezeit ist daher eine Annahme.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>These zones had no calls, so were not judged: {zones}.</source>
      <translation>Diese Zonen hatten keine Einsätze und wurden nicht bewertet: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The station on record is nearly always the fastest one. If that field holds the district, and not who came, leave it out: it hides what a second vehicle at a station is worth.</source>
      <translation>Die erfasste Wache ist fast immer die schnellste. Enthält das Feld den Bezirk und nicht, wer kam, lassen Sie es weg: Es verdeckt den Nutzen eines zweiten Fahrzeugs einer Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Near {station}, the calls before foresaw {foreseen} ({low} to {high}), and the records show {recorded} ± {margin}.</source>
      <translation>Nahe {station} ließen die Einsätze davor {foreseen} erwarten ({low} bis {high}), und die Daten zeigen {recorded} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The stations changed within the log, so today's figures are of the days with today's stations: {changes}.</source>
      <translation>Die Wachen haben sich im Zeitraum der Daten geändert, daher stammen die heutigen Zahlen aus den Tagen mit den heutigen Wachen: {changes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} answers from {day}</source>
      <translation>{station} rückt ab dem {day} aus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} stops on {day}</source>
      <translation>{station} hört am {day} auf</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These stations count as open today, yet have stopped answering: {names}. If one is closed, give it no vehicles.</source>
      <translation>Diese Wachen gelten heute als offen, rücken aber nicht mehr aus: {names}. Ist eine geschlossen, geben Sie ihr keine Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Going by the records, a vehicle is away for other duties {share:.0%} of the time.</source>
      <translation>Laut Einsatzdaten ist ein Fahrzeug {share:.0%} der Zeit für andere Aufgaben abwesend.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A vehicle is assumed to be away for other duties {share:.0%} of the time.</source>
      <translation>Laut Annahme ist ein Fahrzeug {share:.0%} der Zeit für andere Aufgaben abwesend.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{count:,} unit(s) of other types</source>
      <translation>{count:,} Einsatzmittel anderer Typen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Units with no station keep their recorded times in every option: {types}.</source>
      <translation>Einsatzmittel ohne Wache behalten in jeder Variante ihre erfassten Zeiten: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These times rest on assumptions about turnout and speed, and were not checked against any recorded time. Take them as a rough guide.</source>
      <translation>Diese Zeiten beruhen auf Annahmen zu Ausrückezeit und Geschwindigkeit und wurden an keiner erfassten Zeit geprüft. Sie sind nur grobe Richtwerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The model did poorly in its test on the records: use it with care.</source>
      <translation>Das Modell schnitt im Test an den Einsatzdaten schlecht ab: Nutzen Sie es mit Vorsicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Today the first vehicle takes {mean} on average.</source>
      <translation>Heute braucht das erste Fahrzeug im Mittel {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle still takes {mean}.</source>
      <translation>Im Mittel braucht das erste Fahrzeug weiterhin {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} later: in {mean}, not {today}.</source>
      <translation>Im Mittel kommt das erste Fahrzeug {change} später: nach {mean} statt {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} sooner: in {mean}, not {today}.</source>
      <translation>Im Mittel kommt das erste Fahrzeug {change} früher: nach {mean} statt {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the first vehicle of any type, no zone loses {seconds} s or more.</source>
      <translation>Gemessen am ersten Fahrzeug, gleich welchen Typs, verliert keine Zone {seconds} s oder mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone loses {seconds} s or more on average.</source>
      <translation>Keine Zone verliert im Mittel {seconds} s oder mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hilfe kommt später in {count:,} der {total:,} Zonen, mit {share:.1%} der Einsätze: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The worst-hit neighbourhood lies {place}, and loses {change}.</source>
      <translation>Das am stärksten betroffene Viertel liegt {place} und verliert {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone gains {seconds} s or more.</source>
      <translation>Keine Zone gewinnt {seconds} s oder mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Hilfe kommt früher in {count:,} der {total:,} Zonen, mit {share:.1%} der Einsätze: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zones: {zones}.</source>
      <translation>Die langsamsten Zonen: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, at {mean}.</source>
      <translation>Die langsamste Zone bleibt {name}, mit {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, and goes from {today} to {mean}.</source>
      <translation>Die langsamste Zone bleibt {name} und geht von {today} auf {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.</source>
      <translation>Die langsamste Zone ist dann {name}, mit {mean}. Heute ist es {name_today}, mit {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The change in the mean is within its margin of error.</source>
      <translation>Die Änderung des Mittels liegt innerhalb ihrer Fehlerspanne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>There is no second vehicle any more.</source>
      <translation>Es gibt kein zweites Fahrzeug mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The second vehicle loses more, most of all in {zones}.</source>
      <translation>Das zweite Fahrzeug verliert mehr, am meisten in {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>“{one}” and “{other}”</source>
      <translation>„{one}“ und „{other}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the mean time over all calls, these cannot be told apart: {pairs}.</source>
      <translation>Nach der mittleren Zeit aller Einsätze sind diese nicht zu unterscheiden: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Proposal</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>No change from today.</source>
      <translation>Keine Änderung gegenüber heute.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>That closes {names}.</source>
      <translation>Damit entfällt: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>The vehicles go from {today:,} to {then:,}.</source>
      <translation>Die Fahrzeugzahl geht von {today:,} auf {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {station} with {vehicle}.</source>
      <translation>Eröffnen Sie {station} und stationieren Sie dort {vehicle}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Add {vehicle} at {station}.</source>
      <translation>Ergänzen Sie {vehicle} in {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Withdraw {vehicle} from {station}.</source>
      <translation>Ziehen Sie {vehicle} von {station} ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Move {unit} from {origin} to {station}.</source>
      <translation>Verlegen Sie {unit} von {origin} nach {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {origin}, and move its vehicles to {station}.</source>
      <translation>Schließen Sie {origin} und verlegen Sie die Fahrzeuge nach {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Let {what} turn out in {minutes:,.3g} min.</source>
      <translation>Lassen Sie {what} in {minutes:,.3g} min ausrücken.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} around the clock.</source>
      <translation>Besetzen Sie {what} rund um die Uhr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} only at these hours: {hours}.</source>
      <translation>Besetzen Sie {what} nur zu diesen Zeiten: {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle ({type})</source>
      <translation>ein Fahrzeug ({type})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle</source>
      <translation>ein Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>in {zone}, {place}</source>
      <translation>in {zone}, {place}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>around {station}</source>
      <translation>rund um {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north</source>
      <translation>nördlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-east</source>
      <translation>nordöstlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>east</source>
      <translation>östlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-east</source>
      <translation>südöstlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south</source>
      <translation>südlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-west</source>
      <translation>südwestlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>west</source>
      <translation>westlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-west</source>
      <translation>nordwestlich</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>about {km:,.0f} km {direction} of {station}</source>
      <translation>etwa {km:,.0f} km {direction} von {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Only {count:,} zones have a sheet. The layer has all.</source>
      <translation>Nur {count:,} Zonen haben ein Blatt. Der Layer enthält alle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Touch a zone on the map, or choose it from the list.</source>
      <translation>Tippen Sie auf eine Zone in der Karte, oder wählen Sie sie aus der Liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Summary</source>
      <translation>Überblick</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Find your zone</source>
      <translation>Finden Sie Ihre Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>No zone has that name.</source>
      <translation>Keine Zone hat diesen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Link to this zone</source>
      <translation>Link zu dieser Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Print</source>
      <translation>Drucken</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Today's figures are the recorded ones.</source>
      <translation>Die heutigen Zahlen sind die erfassten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Fewer than {few} have a recorded time, so today's figures are the replay's.</source>
      <translation>Weniger als {few} haben eine erfasste Zeit, daher sind die heutigen Zahlen nachgespielt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>This zone had {count:,} call(s).</source>
      <translation>Einsätze in dieser Zone: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Who comes first, in the replay</source>
      <translation>Wer beim Nachspielen zuerst eintrifft</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>units with no station</source>
      <translation>Einsatzmittel ohne Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Shift {shift}</source>
      <translation>Schicht {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>more crews than if fixed</source>
      <translation>mehr Besatzungen als bei fester Zahl</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>fewer crews than if fixed</source>
      <translation>weniger Besatzungen als bei fester Zahl</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Change in mean time (s)</source>
      <translation>Änderung der mittleren Zeit (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The shifts</source>
      <translation>Die Schichten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shift</source>
      <translation>Schicht</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Risk per year</source>
      <translation>Risiko pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews</source>
      <translation>Besatzungen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Fixed crews</source>
      <translation>Feste Besatzungen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>With fixed crews</source>
      <translation>Mit festen Besatzungen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>One person gives {hours:,.1f} hours on duty a week, so a crew of {size} around the clock takes {people:,.1f} staff. Of the {staff:,}, {surplus:,.1f} are left.</source>
      <translation>Eine Person leistet {hours:,.1f} Dienststunden pro Woche, daher braucht eine Besatzung von {size} rund um die Uhr {people:,.1f} Hauptamtliche. Von den {staff:,} bleiben {surplus:,.1f} übrig.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>What more staff would buy</source>
      <translation>Was mehr Personal bewirken würde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>More staff, in all</source>
      <translation>Mehr Personal, gesamt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>A crew at</source>
      <translation>Eine Besatzung in</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Highest load after</source>
      <translation>Höchste Belastung danach</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews at each station</source>
      <translation>Besatzungen je Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The busiest stations come first. The load of each crew is in brackets.</source>
      <translation>Die meistbelasteten Wachen stehen zuerst. Die Belastung je Besatzung steht in Klammern.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Crews by shift</source>
      <translation>Besatzungen je Schicht</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>It plans posts, and no rosters: rest between shifts is not checked.</source>
      <translation>Geplant werden Funktionen, keine Dienstpläne: Ruhezeiten zwischen Schichten werden nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>All days of the week are crewed alike, and volunteers are not counted.</source>
      <translation>Alle Wochentage werden gleich besetzt, und Freiwillige zählen nicht mit.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The comparison is with the best fixed crews, which may not be today's.</source>
      <translation>Verglichen wird mit den besten festen Besatzungen, die nicht die heutigen sein müssen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>busiest crew's load</source>
      <translation>höchste Belastung einer Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff for {shift}</source>
      <translation>Hauptamtliche für {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff in all shifts</source>
      <translation>Hauptamtliche in allen Schichten</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>change in the mean response time</source>
      <translation>Änderung der mittleren Eintreffzeit</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The plan is that of fixed crews, so it changes no response time.</source>
      <translation>Der Plan entspricht dem mit festen Besatzungen und ändert daher keine Eintreffzeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: that takes the stations as points. Even loads may cost time.</source>
      <translation>Nicht berechnet: Dafür müssen die Wachen Punkte sein. Gleichmäßige Belastung kann Zeit kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: the annex says why. Even loads may cost time.</source>
      <translation>Nicht berechnet: Den Grund nennt der Anhang. Gleichmäßige Belastung kann Zeit kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>No station has fewer crews than with fixed crews, in any shift.</source>
      <translation>Keine Wache hat in irgendeiner Schicht weniger Besatzungen als mit festen Besatzungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>{count:,} station(s) have fewer crews in some shift. The busiest is {cell}, whose load goes from {before} to {after}.</source>
      <translation>{count:,} Wache(n) haben in mindestens einer Schicht weniger Besatzungen. Am stärksten belastet ist {cell}, wo die Belastung von {before} auf {after} geht.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Calls around {cell} lose most: {seconds:,.0f} s on average.</source>
      <translation>Einsätze rund um {cell} verlieren am meisten: im Mittel {seconds:,.0f} s.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is {low:.0%} to {high:.0%} below that of fixed crews (90% interval).</source>
      <translation>Berücksichtigt man den Zufall in den Daten, liegt die höchste Belastung {low:.0%} bis {high:.0%} unter der mit festen Besatzungen (90-%-Intervall).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is still the same.</source>
      <translation>Auch wenn man den Zufall in den Daten berücksichtigt, bleibt die höchste Belastung gleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is from {worse:.0%} above to {better:.0%} below that of fixed crews (90% interval). So a gain is not certain.</source>
      <translation>Berücksichtigt man den Zufall in den Daten, liegt die höchste Belastung zwischen {worse:.0%} über und {better:.0%} unter der mit festen Besatzungen (90-%-Intervall). Ein Gewinn ist also nicht sicher.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{minutes:,} min {seconds} s</source>
      <translation>{minutes:,} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within their zone's target</source>
      <translation>in der Hilfsfrist ihrer Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within {minutes} minutes</source>
      <translation>binnen {minutes} Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>A polygon for each station, with the station's attributes and its area in km².</source>
      <translation>Ein Polygon je Wache, mit ihren Attributen und seiner Fläche in km².</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Area (km²)</source>
      <translation>Fläche (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Adaptive kernel</source>
      <translation>Adaptiver Kern</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>A kernel spreads each incident over its surroundings, to even out chance. The adaptive one spreads less in towns, and more in the countryside.</source>
      <translation>Ein Kern verteilt jeden Einsatz auf seine Umgebung, um den Zufall auszugleichen. Der adaptive verteilt in Städten weniger weit, auf dem Land weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth selector</source>
      <translation>Wahl der Bandbreite</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How the amount of smoothing is chosen. Cross-validation suits most areas. CvL is the paper's recipe, and smooths too much where the area holds water or empty land.</source>
      <translation>Wie die Stärke der Glättung gewählt wird. Kreuzvalidierung passt für die meisten Gebiete. CvL ist das Verfahren des Fachartikels und glättet zu stark, wo das Gebiet Wasser oder leeres Land enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cross-validation</source>
      <translation>Kreuzvalidierung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cronie and van Lieshout (CvL)</source>
      <translation>Cronie und van Lieshout (CvL)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How far a typical incident is spread. Left empty, it is chosen from the data.</source>
      <translation>Wie weit ein typischer Einsatz verteilt wird. Ohne Angabe wird der Wert aus den Daten gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth (m)</source>
      <translation>Pilotbandbreite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>The smoothing of the first pass, which tells town from countryside for the adaptive kernel. Left empty, it is chosen from the data.</source>
      <translation>Die Glättung des ersten Durchlaufs, der für den adaptiven Kern Stadt und Land unterscheidet. Ohne Angabe wird sie aus den Daten gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Smoothed per address</source>
      <translation>Geglättet je Adresse</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Only this many incidents at one spot are spread. The rest count where they are, so a care home's calls stay with its own station. 0 spreads them all.</source>
      <translation>Nur so viele Einsätze an einem Punkt werden verteilt. Die übrigen zählen, wo sie sind, sodass die Einsätze eines Pflegeheims bei seiner Wache bleiben. 0 verteilt alle.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth used (m)</source>
      <translation>Verwendete Bandbreite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth used (m)</source>
      <translation>Verwendete Pilotbandbreite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Incidents used</source>
      <translation>Verwendete Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents unusable or outside the area</source>
      <translation>Einsätze, unbrauchbar oder außerhalb des Gebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Total risk</source>
      <translation>Gesamtrisiko</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth: {metres:,.0f} m.</source>
      <translation>Pilotbandbreite: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Bandwidth: {metres:,.0f} m.</source>
      <translation>Bandbreite: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents recorded</source>
      <translation>Erfasste Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk (whole period)</source>
      <translation>Risiko (ganzer Zeitraum)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, low end (90%)</source>
      <translation>Risiko, Untergrenze (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, high end (90%)</source>
      <translation>Risiko, Obergrenze (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Table of all figures</source>
      <translation>Tabelle aller Kennzahlen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>The count, mean, 90th percentile and share on time, by zone, station, unit, kind of call, hour, month and standard.</source>
      <translation>Anzahl, Mittel, 90-%-Perzentil und fristgerechter Anteil, nach Zone, Wache, Einsatzmittel, Einsatzart, Stunde, Monat und Schutzziel.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>90th percentile (minutes)</source>
      <translation>90-%-Perzentil (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Option</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Breakdown</source>
      <translation>Gliederung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Item</source>
      <translation>Eintrag</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>{figure}, change</source>
      <translation>{figure}, Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, low end of the change</source>
      <translation>{figure}, Untergrenze der Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, high end of the change</source>
      <translation>{figure}, Obergrenze der Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The whole fleet to share out. At 0, it is the sum of "Vehicles today".</source>
      <translation>Der ganze zu verteilende Fuhrpark. Bei 0 gilt die Summe von „Fahrzeuge heute“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles (0: as many as today)</source>
      <translation>Fahrzeuge (0: so viele wie heute)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Enter the size of the fleet in "Vehicles", or choose "Vehicles today" to keep it.</source>
      <translation>Geben Sie unter „Fahrzeuge“ die Größe des Fuhrparks ein, oder wählen Sie „Fahrzeuge heute“, um sie beizubehalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle</source>
      <translation>Höchstes Risiko je Fahrzeug</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Vehicles today</source>
      <translation>Fahrzeuge heute</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Each station's vehicles now. With it you see what changes, and what that gains.</source>
      <translation>Die jetzigen Fahrzeuge jeder Wache. Damit sehen Sie, was sich ändert und was das bringt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Minimum vehicles</source>
      <translation>Mindestzahl Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The fewest that each station must have. Empty means 1.</source>
      <translation>So viele muss jede Wache mindestens haben. Leer bedeutet 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Maximum vehicles (bays)</source>
      <translation>Höchstzahl Fahrzeuge (Stellplätze)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The most that each station can hold. Empty means no limit.</source>
      <translation>So viele fasst jede Wache höchstens. Leer bedeutet unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most vehicles to move</source>
      <translation>Höchstzahl Verlegungen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>At most this many leave their station. It needs "Vehicles today".</source>
      <translation>Höchstens so viele Fahrzeuge verlassen ihre Wache. Erfordert „Fahrzeuge heute“.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Objective</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The second uses Erlang's loss formula. It ignores help from neighbouring stations, and needs risk per year from all call types to mean much.</source>
      <translation>Das zweite nutzt die Erlangsche Verlustformel. Es ignoriert Hilfe von Nachbarwachen und ist nur mit dem Risiko pro Jahr aus allen Einsatzarten aussagekräftig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Lowest maximum risk per vehicle</source>
      <translation>Niedrigstes Höchstrisiko je Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Fewest incidents that find every vehicle busy</source>
      <translation>Wenigste Einsätze, bei denen alle Fahrzeuge gebunden sind</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>On average. It gives the chance that all are busy; risk must be per year.</source>
      <translation>Im Mittel. Ergibt die Wahrscheinlichkeit, dass alle gebunden sind; das Risiko muss pro Jahr gelten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Order of vehicles</source>
      <translation>Reihenfolge der Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>A row for each vehicle beyond the minimum, in the order they were handed out.</source>
      <translation>Eine Zeile je Fahrzeug über der Mindestzahl, in der Reihenfolge der Vergabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Moves</source>
      <translation>Verlegungen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Which vehicles go where, the most valuable move first. It needs "Vehicles today".</source>
      <translation>Welche Fahrzeuge wohin gehen, die wertvollste Verlegung zuerst. Erfordert „Fahrzeuge heute“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle: {load:,.2f}, at {name}.</source>
      <translation>Höchstes Risiko je Fahrzeug: {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today it is {load:,.2f}, at {name}.</source>
      <translation>Heute beträgt es {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Risk per vehicle</source>
      <translation>Risiko je Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in vehicles</source>
      <translation>Änderung der Fahrzeugzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance that all are busy</source>
      <translation>Wahrscheinlichkeit: alle gebunden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, low end (90%)</source>
      <translation>Fahrzeuge, Untergrenze (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, high end (90%)</source>
      <translation>Fahrzeuge, Obergrenze (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance of the same number</source>
      <translation>Wahrscheinlichkeit derselben Zahl</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>From (empty: new)</source>
      <translation>Von (leer: neu)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>To (empty: withdrawn)</source>
      <translation>Nach (leer: abgezogen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Its vehicles after</source>
      <translation>Ihre Fahrzeuge danach</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each vehicle, with unit, type and station, and if you like crew, hours, turnout and available. "Read a dispatch export" writes one to start from. Without it, the fleet is "Vehicles today", or else the units in your records.</source>
      <translation>Eine Zeile je Fahrzeug, mit unit, type und station, und nach Wunsch crew, hours, turnout und available. „Leitstellenexport einlesen“ schreibt eine Vorlage. Ohne sie gilt „Fahrzeuge heute“ als Fuhrpark, sonst die Einsatzmittel in Ihren Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet table</source>
      <translation>Fuhrparktabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type of vehicle</source>
      <translation>Fahrzeugtyp</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The type that a count per station is of, as your records write it. Left empty, it is the one with the most runs among those that have stations.</source>
      <translation>Der Typ, für den eine Anzahl je Wache gilt, so geschrieben wie in Ihren Daten. Bleibt das Feld leer, gilt unter den Typen mit Wache der mit den meisten Einsatzfahrten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each unit. Correct it, and give it back as "Fleet table".</source>
      <translation>Eine Zeile je Einsatzmittel. Korrigieren Sie die Tabelle, und geben Sie sie als „Fuhrparktabelle“ wieder an.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet</source>
      <translation>Fuhrpark</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>the units in the records</source>
      <translation>die Einsatzmittel in den Daten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>assumed</source>
      <translation>angenommen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit in the records keeps to a station, so each station is taken to have one vehicle. Give a "Fleet table" if that is wrong.</source>
      <translation>Kein Einsatzmittel in den Daten gehört fest zu einer Wache, daher wird je Wache ein Fahrzeug angenommen. Stimmt das nicht, geben Sie eine „Fuhrparktabelle“ an.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Crew (people)</source>
      <translation>Besatzung (Personen)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Hours on duty (empty: always)</source>
      <translation>Dienstzeit (leer: immer)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Turnout (min)</source>
      <translation>Ausrückezeit (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share of its hours available</source>
      <translation>Verfügbarer Anteil der Dienstzeit</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share busy</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>(no station)</source>
      <translation>(keine Wache)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No vehicle in "{layer}" has a station. Fill in "station" for those to replay.</source>
      <translation>Kein Fahrzeug in „{layer}“ hat eine Wache. Füllen Sie „station“ für die aus, die nachgespielt werden sollen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>"Fleet table" is given, so "Vehicles today" is not used.</source>
      <translation>„Fuhrparktabelle“ ist angegeben, daher wird „Fahrzeuge heute“ nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit or type with a station in "{layer}" is in the records. Its types are: {types}. Write them as the records do: {logged}.</source>
      <translation>Kein Einsatzmittel und kein Typ mit Wache aus „{layer}“ kommt in den Daten vor. Die Typen dort sind: {types}. Schreiben Sie sie wie in den Daten: {logged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have runs but no row in "{layer}": {units}. Their calls go to the vehicles of their type, or keep their recorded times if there are none.</source>
      <translation>Diese Einsatzmittel haben Einsatzfahrten, aber keine Zeile in „{layer}“: {units}. Ihre Einsätze gehen an die Fahrzeuge ihres Typs oder behalten, wenn es keine gibt, ihre erfassten Zeiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The vehicles have no types, so "Type of vehicle" is not used.</source>
      <translation>Die Fahrzeuge haben keine Typen, daher wird „Fahrzeugtyp“ nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No station has a vehicle of the type "{type}". For "Type of vehicle", enter one of: {types}.</source>
      <translation>Keine Wache hat ein Fahrzeug des Typs „{type}“. Geben Sie unter „Fahrzeugtyp“ einen von diesen ein: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Today's fleet ({origin}): {count:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>Heutiger Fuhrpark ({origin}): {count:,} Fahrzeug(e) an {stations:,} Wache(n).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>By type: {types}.</source>
      <translation>Nach Typ: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These types have no station: {types}.</source>
      <translation>Diese Typen haben keine Wache: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have no station: {units}.</source>
      <translation>Diese Einsatzmittel haben keine Wache: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many there are to be, of one type. Left empty, those of today and one for each new station; at 0, as many as today.</source>
      <translation>Wie viele es von einem Typ sein sollen. Leer: die heutigen und eines je neuer Wache; bei 0 so viele wie heute.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most stations open</source>
      <translation>Höchstzahl offener Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>New ones included. Left empty, there is no limit.</source>
      <translation>Einschließlich neuer. Ohne Angabe unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>New stations</source>
      <translation>Neue Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many it may add, anywhere in the area. With roads, they lie on one.</source>
      <translation>Wie viele hinzukommen dürfen, überall im Gebiet. Mit Straßen liegen sie an einer Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>At most this many leave their station, those that are withdrawn included. Left empty, a change that you ask for is advised with no further moves.</source>
      <translation>Höchstens so viele verlassen ihre Wache, abgezogene eingerechnet. Bleibt das Feld leer, wird eine von Ihnen verlangte Änderung ohne weitere Verlegungen empfohlen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The fewest that each station must have. Empty means 0, so it may close.</source>
      <translation>So viele muss jede Wache mindestens haben. Leer bedeutet 0, sie darf also schließen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The most that each station can hold. A new one holds as many as the largest.</source>
      <translation>So viele fasst jede Wache höchstens. Eine neue fasst so viele wie die größte.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>With the last two, the mean time only settles what they leave open.</source>
      <translation>Bei den letzten beiden entscheidet die mittlere Zeit nur, was sie offenlassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Shortest mean time</source>
      <translation>Kürzeste mittlere Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Most calls on time</source>
      <translation>Meiste fristgerechte Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Fastest slowest zone</source>
      <translation>Langsamste Zone möglichst schnell</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Weight of the second vehicle</source>
      <translation>Gewicht des zweiten Fahrzeugs</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How much its mean time counts beside the first's. At 0, only the first counts.</source>
      <translation>Wie viel seine mittlere Zeit neben der des ersten zählt. Bei 0 zählt nur das erste.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Slowest zone allowed (minutes)</source>
      <translation>Grenze für die langsamste Zone (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>No zone's mean may be slower. Left empty, today's slowest; at 0, no limit.</source>
      <translation>Kein Zonenmittel darf langsamer sein. Ohne Angabe gilt das heute langsamste, bei 0 keine Grenze.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Time limit (seconds)</source>
      <translation>Zeitlimit (Sekunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>For the search, its test and its tables. The log says if it was cut short.</source>
      <translation>Für die Suche, ihren Test und ihre Tabellen. Das Protokoll meldet, wenn vorzeitig abgebrochen wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>A row for each vehicle that moves, in order of worth. The advised ones come first.</source>
      <translation>Eine Zeile je verlegtem Fahrzeug, nach Nutzen geordnet. Die empfohlenen stehen zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>The best few places that are not close together. It needs "New stations".</source>
      <translation>Die besten Standorte, die nicht nah beieinander liegen. Setzt „Neue Wachen“ voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Times by size of fleet</source>
      <translation>Zeiten nach Fuhrparkgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>What up to three vehicles more or fewer would give.</source>
      <translation>Was bis zu drei Fahrzeuge mehr oder weniger ergäben.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles in the best layout found</source>
      <translation>Fahrzeuge in der besten gefundenen Aufstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles advised</source>
      <translation>Empfohlene Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change advised</source>
      <translation>Empfohlene Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time (minutes)</source>
      <translation>Änderung der mittleren Zeit (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Advised (1: yes)</source>
      <translation>Empfohlen (1: ja)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change for the second vehicle (minutes)</source>
      <translation>Änderung beim zweiten Fahrzeug (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change in the share on time</source>
      <translation>Änderung des fristgerechten Anteils</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Performance by zone</source>
      <translation>Leistung je Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Each zone's calls and times, and how often the nearest station came first.</source>
      <translation>Die Einsätze und Zeiten jeder Zone, und wie oft die nächste Wache zuerst eintraf.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Calls, and why they were late</source>
      <translation>Einsätze und Gründe der Verspätung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>A point for each call, with its times, and the main cause if it was late.</source>
      <translation>Ein Punkt je Einsatz, mit seinen Zeiten und bei Verspätung der Hauptursache.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Share reached first from the nearest station</source>
      <translation>Anteil, zuerst von der nächsten Wache erreicht</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the call</source>
      <translation>Zeitpunkt des Notrufs</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Why late</source>
      <translation>Grund der Verspätung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time, or no time on record</source>
      <translation>Fristgerecht oder ohne erfasste Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Also break down by</source>
      <translation>Zusätzlich gliedern nach</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Any column of the incidents, such as a shift or a battalion.</source>
      <translation>Eine beliebige Spalte der Einsätze, etwa Schicht oder Löschbezirk.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Compare from</source>
      <translation>Vergleichen ab</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The calls from this day on are set against those before it.</source>
      <translation>Die Einsätze ab diesem Tag werden denen davor gegenübergestellt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>{what} has {count:,} different values. To break the figures down, choose a field with 1 to {most:,}.</source>
      <translation>{what} hat {count:,} verschiedene Werte. Wählen Sie zum Gliedern der Kennzahlen ein Feld mit 1 bis {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>These units have no crew in "{layer}", so they add no people to a force: {units}.</source>
      <translation>Diese Einsatzmittel haben in „{layer}“ keine Besatzung und tragen daher keine Personen zur Stärke bei: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The incidents have no recorded arrival times, so there is no performance to review. If a column holds them, choose it as "Recorded response time". Otherwise, "Predict response times" (response) estimates them from distances.</source>
      <translation>Die Einsätze haben keine erfassten Eintreffzeiten, daher gibt es nichts auszuwerten. Stehen sie in einer Spalte, wählen Sie diese unter „Erfasste Eintreffzeit“. Sonst schätzt „Eintreffzeiten vorhersagen“ (response) sie aus den Entfernungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Recorded times take its place.</source>
      <translation>Erfasste Zeiten ersetzen diesen Wert.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Share of time away</source>
      <translation>Zeitanteil abwesend</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From 0 to 1: how often a vehicle is at training, at repairs, or at a call that the records lack. Left empty, it is learnt from the records, or else 0.2.</source>
      <translation>Von 0 bis 1: wie oft ein Fahrzeug bei Übungen, in Reparatur oder in einem nicht erfassten Einsatz ist. Ohne Angabe wird der Wert aus den Einsatzdaten gelernt, sonst gilt 0.2.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Call handling (minutes)</source>
      <translation>Dispositionszeit (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the call until the alarm at the station.</source>
      <translation>Vom Notruf bis zum Alarm in der Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Turnout time (minutes)</source>
      <translation>Ausrückezeit (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the alarm until the vehicle leaves.</source>
      <translation>Vom Alarm bis zur Abfahrt des Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Each station's turnout time (minutes)</source>
      <translation>Ausrückezeit je Wache (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Volunteers take longer. Where it is empty, the general time holds.</source>
      <translation>Freiwillige brauchen länger. Wo der Wert leer ist, gilt die allgemeine Zeit.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Speed in a straight line (km/h)</source>
      <translation>Geschwindigkeit in Luftlinie (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Used without roads.</source>
      <translation>Gilt ohne Straßen.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Scatter of times</source>
      <translation>Streuung der Zeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>How far real times spread around the expected one, as a share of it.</source>
      <translation>Wie weit die wirklichen Zeiten um die erwartete streuen, als Anteil davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>a new site</source>
      <translation>ein neuer Standort</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no action "{value}". Enter one of: {names}.</source>
      <translation>es gibt keine Aktion „{value}“. Geben Sie eine von diesen ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{action}" takes nothing under "To", but it holds "{value}". Each row has four cells. To close a station at night, use "hours".</source>
      <translation>bei „{action}“ bleibt „Nach“ leer, doch dort steht „{value}“. Jede Zeile hat vier Zellen. Um eine Wache nachts zu schließen, verwenden Sie „hours“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is both a unit and a station. Enter "unit {value}" or "station {value}".</source>
      <translation>„{value}“ ist sowohl ein Einsatzmittel als auch eine Wache. Geben Sie „unit {value}“ oder „station {value}“ ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" has no vehicles. Enter one of: {names}.</source>
      <translation>„{value}“ hat keine Fahrzeuge. Geben Sie eine von diesen ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}.</source>
      <translation>es gibt keine Wache „{value}“. Geben Sie eine von diesen ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}", nor such a unit at a station. The stations are: {names}. The units are: {units}.</source>
      <translation>es gibt keine Wache „{value}“ und kein solches Einsatzmittel an einer Wache. Die Wachen sind: {names}. Die Einsatzmittel sind: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}. For "new", pick a point under "{point}".</source>
      <translation>es gibt keine Wache „{value}“. Geben Sie eine von diesen ein: {names}. Wählen Sie für „new“ einen Punkt unter „{point}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>no station has a vehicle of the type "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>keine Wache hat ein Fahrzeug des Typs „{value}“. Lassen Sie das Feld leer, oder geben Sie einen von diesen ein: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is no turnout time. Enter minutes, from 0 to {most}.</source>
      <translation>„{value}“ ist keine Ausrückezeit. Geben Sie Minuten ein, von 0 bis {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/inputs.py" />
      <source>Each station's vehicles now; 0 is a site with none. Without it, the units in your records, or else one each.</source>
      <translation>Die heutigen Fahrzeuge jeder Wache; 0 ist ein Standort ohne Fahrzeug. Ohne Angabe gelten die Einsatzmittel in Ihren Daten, sonst je eines.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>{count:,} call(s) have no time of day, and got one at random. That understates bursts of calls, when vehicles run short.</source>
      <translation>Bei {count:,} Einsatz/Einsätzen fehlt die Uhrzeit und wurde zufällig gewählt. Das unterschätzt Häufungen von Einsätzen, bei denen Fahrzeuge knapp werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/new_stations.py" />
      <source>New site {number}</source>
      <translation>Neuer Standort {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/of_plan.py" />
      <source>Response times need dates, station points and today's vehicles.</source>
      <translation>Eintreffzeiten erfordern Datumsangaben, Wachen als Punkte und die heutigen Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Response times were not computed. {cause}</source>
      <translation>Eintreffzeiten wurden nicht berechnet. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Action</source>
      <translation>Aktion</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>What</source>
      <translation>Was</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Changes to try</source>
      <translation>Zu prüfende Änderungen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>A row for each change; rows with the same option belong together. The actions are: close (a station); remove (a unit); move (a unit or a station, to a station or to new); add (a type, to a station or to new); hours (of a unit or a station, such as 08:00-20:00); turnout (likewise, in minutes).</source>
      <translation>Eine Zeile je Änderung; Zeilen mit derselben Variante gehören zusammen. Die Aktionen sind: close (eine Wache schließen); remove (ein Einsatzmittel abziehen); move (ein Einsatzmittel oder eine Wache verlegen, zu einer Wache oder nach new); add (einen Typ ergänzen, an einer Wache oder an new); hours (Dienstzeit eines Einsatzmittels oder einer Wache, etwa 08:00-20:00); turnout (ebenso die Ausrückezeit, in Minuten).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Open a station at</source>
      <translation>Wache eröffnen bei</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Pick it on the map. It gets one vehicle, unless the changes use it as "new".</source>
      <translation>Wählen Sie den Ort auf der Karte. Die Wache erhält ein Fahrzeug, sofern die Änderungen sie nicht als „new“ verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Vehicles proposed</source>
      <translation>Fahrzeuge laut Vorschlag</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Each station's vehicles in the proposal; 0 closes it. Without it, today's.</source>
      <translation>Die Fahrzeuge jeder Wache im Vorschlag; 0 schließt sie. Ohne Angabe die heutigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Give the options in "{table}" a name other than "{name}".</source>
      <translation>Geben Sie den Varianten in „{table}“ einen anderen Namen als „{name}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>"{name}" lies {km:,.0f} km from the nearest call. Pick it on the map, or give X, then Y, and their CRS.</source>
      <translation>„{name}“ liegt {km:,.0f} km vom nächsten Einsatz entfernt. Wählen Sie den Punkt auf der Karte, oder geben Sie X, dann Y und deren KBS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>{what} is empty, so as today, for: {rows}.</source>
      <translation>{what} ist leer, also wie heute, für: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>the name "{name}" is taken. Give the option another.</source>
      <translation>der Name „{name}“ ist vergeben. Geben Sie der Variante einen anderen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>a run compares up to {most} options. Split them.</source>
      <translation>ein Lauf vergleicht bis zu {most} Varianten. Teilen Sie sie auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of response times</source>
      <translation>Karte der Eintreffzeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes that the first vehicle is expected to take.</source>
      <translation>Ein Raster der Minuten, die das erste Fahrzeug voraussichtlich braucht.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of the change</source>
      <translation>Karte der Änderung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes by which it comes later than today, or sooner.</source>
      <translation>Ein Raster der Minuten, die es später oder früher als heute kommt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Response times by zone</source>
      <translation>Eintreffzeiten je Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Each zone's times, today and as proposed.</source>
      <translation>Die Zeiten jeder Zone, heute und laut Vorschlag.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Zones under each option</source>
      <translation>Zonen je Variante</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A row for each zone and option. The other layers show the first option.</source>
      <translation>Eine Zeile je Zone und Variante. Die anderen Layer zeigen die erste Variante.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Second vehicle (minutes)</source>
      <translation>Zweites Fahrzeug (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, today</source>
      <translation>{figure}, heute</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Typical error of a zone's mean in the test (minutes)</source>
      <translation>Typischer Fehler eines Zonenmittels im Test (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>More calls late in a year</source>
      <translation>Mehr verspätete Einsätze pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Loss of the worst-hit neighbourhood (minutes)</source>
      <translation>Verlust des am stärksten betroffenen Viertels (Minuten)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year, today</source>
      <translation>Einsätze pro Jahr, heute</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy, today</source>
      <translation>Zeitanteil im Einsatz, heute</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>The maps of times are of the type "{type}".</source>
      <translation>Die Karten der Zeiten gelten für den Typ „{type}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Stations with their risk</source>
      <translation>Wachen mit ihrem Risiko</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>A layer or table with a row per station. CSV and XLSX files work as they are.</source>
      <translation>Ein Layer oder eine Tabelle mit einer Zeile je Wache. CSV- und XLSX-Dateien sind direkt verwendbar.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Each station's expected incidents.</source>
      <translation>Die erwarteten Einsätze jeder Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The last row's risk is the sum of the others. If it is a total, remove it.</source>
      <translation>Das Risiko der letzten Zeile ist die Summe der übrigen. Ist es eine Summenzeile, entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The input's rows, with the allocation added.</source>
      <translation>Die Zeilen der Eingabe, ergänzt um die Verteilung.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents a year</source>
      <translation>Einsätze pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents over the whole period</source>
      <translation>Einsätze im ganzen Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents a year</source>
      <translation>gewichtete Einsätze pro Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents over the whole period</source>
      <translation>gewichtete Einsätze im ganzen Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>Risk, in {unit}</source>
      <translation>Risiko ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Incidents per crew in 24 hours</source>
      <translation>Einsätze je Besatzung in 24 Stunden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Weighted incidents per crew in 24 hours</source>
      <translation>Gewichtete Einsätze je Besatzung in 24 Stunden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{station} in the shift {shift}</source>
      <translation>{station} in der Schicht {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Keep the same {count:,} crews on duty around the clock.</source>
      <translation>Halten Sie rund um die Uhr dieselben {count:,} Besatzungen im Dienst.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{count:,} in the shift {shift}</source>
      <translation>{count:,} in der Schicht {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Crews to keep on duty: {crews}.</source>
      <translation>Vorzuhaltende Besatzungen: {crews}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The busiest crew, at {cell}, then meets {load} {unit} in 24 hours on duty.</source>
      <translation>Die meistbelastete Besatzung, in {cell}, hat dann {load} {unit} in 24 Dienststunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>weighted incidents</source>
      <translation>gewichtete Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>incidents</source>
      <translation>Einsätze</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>That is {share:.0%} less than the {load} with fixed crews: the same staff, placed as well as they can be if every shift is crewed alike.</source>
      <translation>Das sind {share:.0%} weniger als die {load} mit festen Besatzungen: dasselbe Personal, bestmöglich verteilt, wenn jede Schicht gleich besetzt wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Fixed crews, the same in every shift, do as well on that.</source>
      <translation>Feste Besatzungen, in jeder Schicht gleich, schneiden dabei ebenso gut ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle there has a crew, so only another vehicle lowers it.</source>
      <translation>Dort ist jedes Fahrzeug besetzt, daher senkt nur ein weiteres Fahrzeug die Belastung.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle has a crew in every shift, and {count:,.0f} staff are left over.</source>
      <translation>Jedes Fahrzeug ist in jeder Schicht besetzt, und {count:,.0f} Hauptamtliche bleiben übrig.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The next crew would go to {cell}, and take {count:,} more staff.</source>
      <translation>Die nächste Besatzung ginge an {cell} und bräuchte {count:,} Hauptamtliche mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each station's vehicles, such as "Plan vehicles and crews" gives.</source>
      <translation>Die Fahrzeuge jeder Wache, wie sie etwa „Fahrzeuge und Besatzungen planen“ liefert.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shifts start at</source>
      <translation>Schichtbeginn um</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Everyone on the payroll who rides a vehicle, in all shifts together.</source>
      <translation>Alle Beschäftigten, die ein Fahrzeug besetzen, in allen Schichten zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Crew size</source>
      <translation>Besatzungsstärke</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The people that one vehicle needs.</source>
      <translation>Die Personen, die ein Fahrzeug braucht.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each shift lasts until the next one starts, on every day of the week.</source>
      <translation>Jede Schicht dauert bis zum Beginn der nächsten, an jedem Wochentag.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Most hours a week</source>
      <translation>Höchstzahl Wochenstunden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>What one person may work on average, by law or by contract.</source>
      <translation>Was eine Person laut Gesetz oder Vertrag im Mittel arbeiten darf.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Share of hours lost</source>
      <translation>Anteil der Ausfallzeit</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>To leave, training and sickness, from 0 to 1.</source>
      <translation>Durch Urlaub, Fortbildung und Krankheit, von 0 bis 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Vehicles with a full crew</source>
      <translation>Voll besetzte Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>There are no incidents in the shift {shift}.</source>
      <translation>In der Schicht {shift} gibt es keine Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shift {shift}: {count:,} incidents.</source>
      <translation>Schicht {shift}: {count:,} Einsätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The records are quietest from {start}:00 to {end}:00, and not before dawn. If their times are in UTC, so are these shifts: convert them to your own clock first.</source>
      <translation>Laut den Daten ist es von {start}:00 bis {end}:00 am ruhigsten, und nicht vor Tagesanbruch. Sind ihre Zeiten in UTC, gilt das auch für diese Schichten: Rechnen Sie sie zuerst in Ihre Ortszeit um.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The filter leaves out some hours or days. A shift that it cuts into seems quieter than it is, and may get too few crews.</source>
      <translation>Der Filter lässt manche Stunden oder Tage aus. Eine davon betroffene Schicht wirkt ruhiger, als sie ist, und erhält womöglich zu wenige Besatzungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shifts need the time of day, and {untimed:,} of the {count:,} incidents have none. Choose an "Incident date" that holds it. If it stands in a column of its own, run "Read a dispatch export" first.</source>
      <translation>Schichten brauchen die Uhrzeit, und sie fehlt bei {untimed:,} der {count:,} Einsätze. Wählen Sie ein „Einsatzdatum“, das sie enthält. Steht sie in einer eigenen Spalte, führen Sie zuerst „Leitstellenexport einlesen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>{count:,} incident(s) have no time of day. They are taken to fall like the rest.</source>
      <translation>Einsätze ohne Uhrzeit: {count:,}. Es wird angenommen, dass sie sich wie die übrigen verteilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes about as soon as with fixed crews.</source>
      <translation>Über den ganzen Tag kommt Hilfe etwa so schnell wie mit festen Besatzungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s later on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}). The plan evens out the work, at that price.</source>
      <translation>Über den ganzen Tag kommt Hilfe im Mittel {seconds:,.1f} s später als mit festen Besatzungen (90-%-Intervall: {near:,.1f} bis {far:,.1f}). Um diesen Preis verteilt der Plan die Arbeit gleichmäßiger.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s sooner on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}).</source>
      <translation>Über den ganzen Tag kommt Hilfe im Mittel {seconds:,.1f} s früher als mit festen Besatzungen (90-%-Intervall: {near:,.1f} bis {far:,.1f}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s later.</source>
      <translation>In der Schicht {shift} kommt sie {s:,.1f} s später.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s sooner.</source>
      <translation>In der Schicht {shift} kommt sie {s:,.1f} s früher.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>The times are assumed, as the records hold none.</source>
      <translation>Die Zeiten sind angenommen, da die Daten keine enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The professionals to share out: those on one shift, or with "People per seat", the whole payroll.</source>
      <translation>Die zu verteilenden Hauptamtlichen: die einer Schicht oder, mit „Personalfaktor“, der ganze Personalbestand.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Seats per crew</source>
      <translation>Plätze je Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People</source>
      <translation>Personen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each station's volunteers. They fill seats at that station only.</source>
      <translation>Die Freiwilligen jeder Wache. Sie besetzen nur dort Plätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteer turnout</source>
      <translation>Antrittsquote der Freiwilligen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The share of volunteers who come when called, from 0 to 1. People are rounded down.</source>
      <translation>Der Anteil der Freiwilligen, die bei Alarm kommen, von 0 bis 1. Es wird abgerundet.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People per seat</source>
      <translation>Personalfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People on the payroll to keep one seat filled, with shifts, leave, training and legal working hours.</source>
      <translation>Beschäftigte, die nötig sind, um einen Platz ständig zu besetzen, mit Schichten, Urlaub, Ausbildung und gesetzlicher Arbeitszeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Roles</source>
      <translation>Funktionen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>From most to least qualified. A person can fill their own role or a later one, and volunteers fill the last. It replaces "Staff" and "Crew size".</source>
      <translation>Von der höchsten zur niedrigsten Qualifikation. Jede Person kann ihre eigene oder eine spätere Funktion übernehmen, Freiwillige übernehmen die letzte. Ersetzt „Hauptamtliche“ und „Besatzungsstärke“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Order of staff</source>
      <translation>Reihenfolge der Hauptamtlichen</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row for each person on duty beyond the first crews, in the order handed out.</source>
      <translation>Eine Zeile je Person im Dienst über die ersten Besatzungen hinaus, in der Reihenfolge der Vergabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff per role</source>
      <translation>Hauptamtliche je Funktion</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row per station and role.</source>
      <translation>Eine Zeile je Wache und Funktion.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Highest risk per crewed vehicle</source>
      <translation>Höchstes Risiko je besetztem Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff for whom no seat is left</source>
      <translation>Hauptamtliche, für die kein Platz bleibt</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each row of "Roles" takes a name, the seats per crew and the people, such as driver, 1, 40. It holds: {rows}.</source>
      <translation>Jede Zeile von „Funktionen“ verlangt einen Namen, die Plätze je Besatzung und die Personen, etwa Maschinist, 1, 40. Enthalten ist: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>"Roles" is filled in, so "Staff" and "Crew size" are not used.</source>
      <translation>„Funktionen“ ist ausgefüllt, daher werden „Hauptamtliche“ und „Besatzungsstärke“ nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>{crewed:,} vehicles have a full crew. Highest risk per crewed vehicle: {load:,.2f}, at {name}.</source>
      <translation>{crewed:,} Fahrzeuge sind voll besetzt. Höchstes Risiko je besetztem Fahrzeug: {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The role that limits the plan is "{role}".</source>
      <translation>Die Funktion, die den Plan begrenzt, ist „{role}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Surplus: {count:,} staff are left, who can keep no further seat filled.</source>
      <translation>Überschuss: {count:,} Hauptamtliche bleiben übrig, die keinen weiteren Platz ständig besetzen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>With the same people on today's vehicles it is {load:,.2f}, at {name}.</source>
      <translation>Mit demselben Personal auf den heutigen Fahrzeugen beträgt es {load:,.2f}, in {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>No crew follows {count:,} of the vehicles that the plan moves or adds: that would take {people:,} more staff.</source>
      <translation>Für {count:,} der Fahrzeuge, die der Plan verlegt oder ergänzt, folgt keine Besatzung: Dafür bräuchte es {people:,} Hauptamtliche mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff on duty</source>
      <translation>Hauptamtliche im Dienst</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers who turn out</source>
      <translation>Antretende Freiwillige</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People beyond the last full crew</source>
      <translation>Personen über die letzte volle Besatzung hinaus</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Risk per crewed vehicle</source>
      <translation>Risiko je besetztem Fahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Its staff on duty after</source>
      <translation>Ihre Hauptamtlichen im Dienst danach</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>What the times are judged by. These are examples: check them against the edition in force.</source>
      <translation>Woran die Zeiten gemessen werden. Dies sind Beispiele: Gleichen Sie sie mit der geltenden Fassung ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Your own standards</source>
      <translation>Eigene Schutzziele</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>A table with the columns name and minutes, and if needed share, measure, class, priority, type and count. Rows with the same name must all be met.</source>
      <translation>Eine Tabelle mit den Spalten name und minutes, und bei Bedarf share, measure, class, priority, type und count. Zeilen mit demselben Namen müssen alle erfüllt sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>In "{layer}", the column "{column}" names {unknown}, which the calls do not have. They have: {known}.</source>
      <translation>In „{layer}“ nennt die Spalte „{column}“ {unknown}, was bei den Einsätzen nicht vorkommt. Dort gibt es: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/study.py" />
      <source>No service area was given, so one of {km2:,.0f} km² was drawn around the incidents and stations, without far strays. It may hold water, or a neighbour's ground.</source>
      <translation>Es wurde kein Einsatzgebiet angegeben, daher wurde eines von {km2:,.0f} km² um die Einsätze und Wachen gezogen, ohne ferne Ausreißer. Es kann Wasser oder Gebiet eines Nachbarn enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Test the method on past years</source>
      <translation>Methode an vergangenen Jahren testen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Shows how well each way of estimating risk would have foreseen your own incidents.
It splits them into periods, estimates from each, and scores against the next. Each estimate is scaled to the next period's total, so that trends do not mask the comparison. An incomplete last period is left out.
Lower scores are better, and the log says when the differences are within noise.</source>
      <translation>Zeigt, wie gut jede Art der Risikoschätzung Ihre eigenen Einsätze vorhergesagt hätte.
Die Einsätze werden in Zeiträume geteilt; aus jedem wird geschätzt und am nächsten bewertet. Jede Schätzung wird auf die Summe des nächsten Zeitraums skaliert, damit Trends den Vergleich nicht verdecken. Ein unvollständiger letzter Zeitraum entfällt.
Niedrigere Werte sind besser, und das Protokoll meldet, wenn die Unterschiede im Zufallsbereich liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Months per period</source>
      <translation>Monate je Zeitraum</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Use as many months as you would base a plan on.</source>
      <translation>Nehmen Sie so viele Monate, wie Sie einem Plan zugrunde legen würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>With a fleet, it also gives the highest load that each plan would have met.</source>
      <translation>Mit einem Fuhrpark wird auch die höchste Belastung ausgegeben, die jeder Plan gehabt hätte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A row for each method.</source>
      <translation>Eine Zeile je Methode.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A page to print or send: the verdict and the scores.</source>
      <translation>Eine Seite zum Drucken oder Versenden: das Urteil und die Bewertung.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method with the smallest error</source>
      <translation>Methode mit dem kleinsten Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Typical error per catchment (RMSE)</source>
      <translation>Typischer Fehler je Ausrückebereich (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Draw catchments in straight lines</source>
      <translation>Ausrückebereiche nach Luftlinie zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Gives each place in the service area to its nearest station, as the crow flies.
The catchments (Voronoi cells) cover the area without gaps. Stations on the same spot get the same catchment. A station that is nearest to no part of the area keeps its row, without a polygon.</source>
      <translation>Ordnet jeden Ort im Einsatzgebiet der nach Luftlinie nächsten Wache zu.
Die Ausrückebereiche (Voronoi-Zellen) decken das Gebiet lückenlos ab. Wachen am selben Punkt erhalten denselben Ausrückebereich. Eine Wache, die keinem Teil des Gebiets am nächsten liegt, behält ihre Zeile, ohne Polygon.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Allocate crews</source>
      <translation>Besatzungen verteilen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Shares out staff so that the highest risk per crewed vehicle is as low as possible.
A vehicle runs only with a full crew. Every station gets one crew, and each further one goes where the load is highest. People who complete no crew are spares.
Volunteers, shifts and roles are among the advanced parameters.</source>
      <translation>Verteilt die Hauptamtlichen so, dass das höchste Risiko je besetztem Fahrzeug möglichst niedrig ist.
Ein Fahrzeug fährt nur mit voller Besatzung. Jede Wache erhält eine Besatzung, jede weitere geht dorthin, wo die Belastung am höchsten ist. Wer keine Besatzung vervollständigt, ist Reserve.
Freiwillige, Schichten und Funktionen stehen bei den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Each station's vehicles.</source>
      <translation>Die Fahrzeuge jeder Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Crew allocation</source>
      <translation>Besatzungsverteilung</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Read a dispatch export</source>
      <translation>Leitstellenexport einlesen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Turns a dispatch system's export into a tidy layer of runs, and a table of the fleet that it shows.
The other tools read most exports as they are. Use this one to see what is understood, to join two tables, or to choose a column that is not found: the log says which was taken for what, and the advanced settings overrule that.
Give the runs to any other tool as "Incidents". Correct the fleet where you know better, and give it as "Fleet table".</source>
      <translation>Macht aus dem Export eines Einsatzleitsystems einen geordneten Layer der Einsatzfahrten und eine Tabelle des Fuhrparks, der sich daraus ergibt.
Die anderen Werkzeuge lesen die meisten Exporte unverändert. Mit diesem sehen Sie, was erkannt wird, verknüpfen zwei Tabellen oder wählen eine Spalte, die nicht gefunden wird: Das Protokoll nennt, welche wofür verwendet wurde, und die fortgeschrittenen Parameter haben Vorrang.
Geben Sie die Einsatzfahrten in jedem anderen Werkzeug als „Einsätze“ an. Korrigieren Sie den Fuhrpark, wo Sie es besser wissen, und geben Sie ihn als „Fuhrparktabelle“ an.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>A point for each unit sent, with its call, station and moments.</source>
      <translation>Ein Punkt je entsandtem Einsatzmittel, mit Einsatz, Wache und Zeitpunkten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs used</source>
      <translation>Verwendete Einsatzfahrten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>No column with the arrivals was found. If there is one, choose it as "Recorded response time".</source>
      <translation>Es wurde keine Spalte mit dem Eintreffen gefunden. Gibt es eine, wählen Sie sie unter „Erfasste Eintreffzeit“.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Where it stands apart from the date.</source>
      <translation>Wenn sie getrennt vom Datum steht.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of incident, such as a fire or a medical call.</source>
      <translation>Die Art des Einsatzes, etwa Brand oder medizinischer Notfall.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>How urgent the call was. The records tell which is the most urgent.</source>
      <translation>Wie dringend der Einsatz war. Welche Priorität die dringendste ist, ergibt sich aus den Daten.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The vehicle's name or call sign.</source>
      <translation>Der Name oder Funkrufname des Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of vehicle, such as an engine or an ambulance.</source>
      <translation>Die Art des Fahrzeugs, etwa Löschfahrzeug oder Rettungswagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit was alerted, or how long that took.</source>
      <translation>Wann das Einsatzmittel alarmiert wurde, oder wie lange das dauerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit left, or how long that took.</source>
      <translation>Wann das Einsatzmittel ausrückte, oder wie lange das dauerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Map risk per km²</source>
      <translation>Risiko je km² kartieren</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Makes a heatmap whose values mean something: expected incidents per km².
The amount of smoothing is chosen from the data, and no risk leaks over the area's edge. Each cell holds an average, so values times cell area add up to the total risk at any cell size. Cells wholly outside the area are NoData.</source>
      <translation>Erstellt eine Heatmap, deren Werte etwas bedeuten: erwartete Einsätze je km².
Die Stärke der Glättung wird aus den Daten gewählt, und kein Risiko geht über den Gebietsrand verloren. Jede Zelle enthält einen Mittelwert, sodass Werte mal Zellfläche bei jeder Zellgröße in der Summe das Gesamtrisiko ergeben. Zellen ganz außerhalb des Gebiets sind Leerwerte (NoData).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Risk per km²</source>
      <translation>Risiko je km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>A raster in the area's CRS if that is true to scale, else in a local one.</source>
      <translation>Ein Raster im KBS des Gebiets, wenn es maßstabstreu ist, sonst in einem lokalen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Cell size: {metres:g} m.</source>
      <translation>Zellgröße: {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Choose stations and vehicles</source>
      <translation>Wachen und Fahrzeuge wählen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Finds the stations and vehicles that give the best response times: which to close, where to build, or the few best moves.
Choose your calls and stations, and set your limits. A station with 0 vehicles today is a site that may open. By default no zone may get slower than today's slowest.
Ask for fewer vehicles, fewer stations or a new one, and the advice is that change alone. Otherwise it is the moves that pay on calls which the search never saw.
The field "advised" holds the advice, which the maps and figures follow. In a model, pass that one on. "vehicles" holds the best layout found.</source>
      <translation>Findet die Wachen und Fahrzeuge mit den besten Eintreffzeiten: welche zu schließen sind, wo zu bauen ist, oder die wenigen besten Verlegungen.
Wählen Sie Ihre Einsätze und Wachen, und setzen Sie Ihre Grenzen. Eine Wache mit heute 0 Fahrzeugen ist ein Standort, der eröffnet werden darf. Laut Vorgabe darf keine Zone langsamer werden als die heute langsamste.
Verlangen Sie weniger Fahrzeuge, weniger Wachen oder eine neue, wird allein diese Änderung empfohlen. Sonst sind es die Verlegungen, die sich bei Einsätzen lohnen, welche die Suche nie gesehen hat.
Das Feld „advised“ enthält die Empfehlung, der die Karten und Kennzahlen folgen. Geben Sie in einem Modell dieses Feld weiter. „vehicles“ enthält die beste gefundene Aufstellung.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Layout</source>
      <translation>Aufstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The stations with their vehicles, and a row at the end for each new one.</source>
      <translation>Die Wachen mit ihren Fahrzeugen und am Ende eine Zeile für jede neue.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A page to print or send: the recommendation and its evidence.</source>
      <translation>Eine Seite zum Drucken oder Versenden: die Empfehlung und ihre Belege.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The advice is to keep today's layout</source>
      <translation>Empfohlen wird, die heutige Aufstellung beizubehalten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Review past performance</source>
      <translation>Bisherige Leistung auswerten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Tells how soon help came, whether that met your standard, and why calls were late.
Give the dispatch system's export as it is, and the stations. The columns are found unaided. Every figure is counted from the records; nothing is simulated.
The report has the times of each stage by zone, station, hour, month and kind of call, and the tables of a Standards of Cover. With "Compare from", it also tells what has changed.</source>
      <translation>Zeigt, wie schnell Hilfe kam, ob das Ihr Schutzziel erfüllte und warum Einsätze verspätet waren.
Geben Sie den Export des Einsatzleitsystems unverändert an, dazu die Wachen. Die Spalten werden selbstständig erkannt. Jede Kennzahl ist aus den Daten gezählt; nichts wird simuliert.
Der Bericht enthält die Zeiten jedes Abschnitts nach Zone, Wache, Stunde, Monat und Einsatzart sowie die Tabellen eines Bedarfsplans (Standards of Cover). Mit „Vergleichen ab“ zeigt er auch, was sich geändert hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>A page to print or publish. It shows no single call.</source>
      <translation>Eine Seite zum Drucken oder Veröffentlichen. Sie zeigt keinen einzelnen Einsatz.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan vehicles and crews</source>
      <translation>Fahrzeuge und Besatzungen planen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Estimates each station's risk from past incidents, then shares out vehicles and crews so that the most burdened one carries as little as possible.
Choose your incidents, stations and service area, and enter your fleet. Add staff to plan crews too. Risk means the incidents to expect in a station's catchment, and load means risk per vehicle.
You get a map, tables, and a report that says how sure the plan is and what it gains. No data at hand? Run "Make a sample region" first.</source>
      <translation>Schätzt das Risiko jeder Wache aus bisherigen Einsätzen und verteilt dann Fahrzeuge und Besatzungen so, dass das meistbelastete möglichst wenig trägt.
Wählen Sie Einsätze, Wachen und Einsatzgebiet und geben Sie Ihren Fuhrpark ein. Mit Hauptamtlichen werden auch Besatzungen geplant. Risiko meint die zu erwartenden Einsätze im Ausrückebereich einer Wache, Belastung das Risiko je Fahrzeug.
Sie erhalten eine Karte, Tabellen und einen Bericht, der sagt, wie sicher der Plan ist und was er bringt. Keine Daten zur Hand? Führen Sie zuerst „Beispielregion erzeugen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>A catchment for each station, with its risk, vehicles and staff.</source>
      <translation>Ein Ausrückebereich je Wache, mit Risiko, Fahrzeugen und Hauptamtlichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan on the stations</source>
      <translation>Plan an den Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>The same fields on the station points, to pass to "Predict response times".</source>
      <translation>Dieselben Felder an den Punkten der Wachen, zur Weitergabe an „Eintreffzeiten vorhersagen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>"Plan on the stations" needs station points. With districts, skip that output.</source>
      <translation>„Plan an den Wachen“ braucht Wachen als Punkte. Überspringen Sie diese Ausgabe bei Bezirken.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>No crews were planned. For volunteers alone, set "Staff" to 0.</source>
      <translation>Es wurden keine Besatzungen geplant. Um nur mit Freiwilligen zu planen, setzen Sie „Hauptamtliche“ auf 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>How often vehicles are busy follows from the risk per year. Choose an "Incident date", or enter "Years covered".</source>
      <translation>Wie oft Fahrzeuge gebunden sind, folgt aus dem Risiko pro Jahr. Wählen Sie ein „Einsatzdatum“ oder geben Sie „Erfasste Jahre“ ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Predict response times</source>
      <translation>Eintreffzeiten vorhersagen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Tells how much sooner or later help would come in each zone, if you moved vehicles, or opened or closed stations.
Choose your dispatch export and your stations. Then list the changes to try, or pick a place for a new station. Your past calls are replayed with today's vehicles and with each option. Give all the calls that these vehicles answer, since each keeps one busy.
If your records hold the real response times, today's figures are those, and the report says how far to trust each change.</source>
      <translation>Zeigt, wie viel früher oder später Hilfe in jeder Zone käme, wenn Sie Fahrzeuge verlegen oder Wachen eröffnen oder schließen.
Wählen Sie Ihren Leitstellenexport und Ihre Wachen. Tragen Sie dann die zu prüfenden Änderungen ein, oder wählen Sie einen Ort für eine neue Wache. Ihre bisherigen Einsätze werden mit den heutigen Fahrzeugen und mit jeder Variante nachgespielt. Geben Sie alle Einsätze an, die diese Fahrzeuge fahren, denn jeder bindet eines.
Enthalten Ihre Daten die tatsächlichen Eintreffzeiten, sind das die heutigen Zahlen, und der Bericht sagt, wie verlässlich jede Änderung ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Stations under the proposal</source>
      <translation>Wachen laut Vorschlag</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>The stations, with their calls and busy share, today and as proposed.</source>
      <translation>Die Wachen mit ihren Einsätzen und ihrem Zeitanteil im Einsatz, heute und laut Vorschlag.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>A page to print or send: who gains, who loses, and how much.</source>
      <translation>Eine Seite zum Drucken oder Versenden: wer gewinnt, wer verliert und wie viel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimate risk per catchment</source>
      <translation>Risiko je Ausrückebereich schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimates how many incidents to expect in each catchment, with a 90% interval.
Past incidents are smoothed to even out chance, and then added up over each catchment. The risks add up to the incidents used. Where catchments overlap they share the risk equally, and incidents in a gap between them count as outside.</source>
      <translation>Schätzt, wie viele Einsätze in jedem Ausrückebereich zu erwarten sind, mit einem 90-%-Intervall.
Bisherige Einsätze werden geglättet, um den Zufall auszugleichen, und dann je Ausrückebereich summiert. Die Risiken ergeben zusammen die verwendeten Einsätze. Überlappende Ausrückebereiche teilen sich das Risiko dort zu gleichen Teilen, und Einsätze in einer Lücke zwischen ihnen zählen als außerhalb.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>The catchments, with the incidents recorded, the risk and its interval.</source>
      <translation>Die Ausrückebereiche mit den erfassten Einsätzen, dem Risiko und seinem Intervall.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Risk per catchment</source>
      <translation>Risiko je Ausrückebereich</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Draw catchments by travel time</source>
      <translation>Ausrückebereiche nach Fahrzeit zeichnen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Gives each place in the service area to the station that reaches it soonest by road.
The time is the station's turnout, plus the drive, plus the last stretch from the nearest road. That stretch never crosses a gap in the area, so cut rivers and lakes out of it. Lines join only where they share a vertex.
Use the result as the stations in "Plan vehicles and crews". With main roads alone, it may be no closer to your real districts than straight lines are.</source>
      <translation>Ordnet jeden Ort im Einsatzgebiet der Wache zu, die ihn auf der Straße zuerst erreicht.
Die Zeit ist die Ausrückezeit der Wache plus die Fahrt plus das letzte Stück ab der nächsten Straße. Dieses Stück quert nie eine Lücke im Gebiet; schneiden Sie daher Flüsse und Seen aus dem Gebiet aus. Linien sind nur an gemeinsamen Stützpunkten verbunden.
Verwenden Sie das Ergebnis als Wachen in „Fahrzeuge und Besatzungen planen“. Nur mit Hauptstraßen kommt es Ihren wirklichen Bezirken womöglich nicht näher als die Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Minutes from the alarm until a vehicle leaves. Volunteers take longer.</source>
      <translation>Minuten vom Alarm bis zur Abfahrt eines Fahrzeugs. Freiwillige brauchen länger.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Travel time</source>
      <translation>Fahrzeit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>A raster of the minutes until the first vehicle arrives, turnout included.</source>
      <translation>Ein Raster der Minuten bis zum Eintreffen des ersten Fahrzeugs, samt Ausrückezeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Make a sample region</source>
      <translation>Beispielregion erzeugen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Makes up a region with towns, villages and a lake, to try the plugin without data.
It has four years of incidents, stations with vehicles, bays and volunteers, and roads. None of it is real: it lies in the North Sea. With the defaults, try a plan for 39 vehicles and 200 staff.</source>
      <translation>Erfindet eine Region mit Städten, Dörfern und einem See, um die Erweiterung ohne Daten auszuprobieren.
Sie hat Einsätze aus vier Jahren, Wachen mit Fahrzeugen, Stellplätzen und Freiwilligen sowie Straßen. Nichts davon ist echt: Sie liegt in der Nordsee. Versuchen Sie mit den Vorgabewerten einen Plan für 39 Fahrzeuge und 200 Hauptamtliche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>How many incidents to make up.</source>
      <translation>Wie viele Einsätze erfunden werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The region grows with its stations.</source>
      <translation>Die Region wächst mit ihren Wachen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same seed gives the same region.</source>
      <translation>Derselbe Startwert ergibt dieselbe Region.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample area (made up)</source>
      <translation>Beispielgebiet (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The service area, with a lake.</source>
      <translation>Das Einsatzgebiet, mit einem See.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample roads (made up)</source>
      <translation>Beispielstraßen (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With speed, in km/h.</source>
      <translation>Mit Geschwindigkeit in km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample incidents (made up)</source>
      <translation>Beispieleinsätze (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With date, type, duration in minutes, and the first vehicle's seconds and station.</source>
      <translation>Mit Datum, Art, Dauer in Minuten sowie Sekunden und Wache des ersten Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample stations (made up)</source>
      <translation>Beispielwachen (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With name, current vehicles, bays, volunteers, turnout in minutes, and a proposal to try.</source>
      <translation>Mit Name, heutigen Fahrzeugen, Stellplätzen, Freiwilligen, Ausrückezeit in Minuten und einem Vorschlag zum Ausprobieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample dispatch export (made up)</source>
      <translation>Beispiel-Leitstellenexport (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same incidents as a dispatch system gives them: a row for each unit sent, with the moment of each stage.</source>
      <translation>Dieselben Einsätze, wie ein Einsatzleitsystem sie ausgibt: eine Zeile je entsandtem Einsatzmittel, mit dem Zeitpunkt jedes Abschnitts.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample region (made up)</source>
      <translation>Beispielregion (erfunden)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>This region is made up. Use it to try the plugin, and for nothing else.</source>
      <translation>Diese Region ist erfunden. Nutzen Sie sie zum Ausprobieren der Erweiterung und für nichts anderes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Plan crews by shift</source>
      <translation>Besatzungen je Schicht planen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Finds how many crews each station should have in each shift, so that the busiest crew carries as little as possible within your payroll and working hours.
Choose incidents that have a time of day, and stations with their vehicles. Every station keeps at least one crew at all hours.
You get a map for each shift (tick one in the legend), a fleet table, and a report with the gain and what it does to response times. It plans posts, and no rosters.</source>
      <translation>Ermittelt, wie viele Besatzungen jede Wache in jeder Schicht haben sollte, damit die meistbelastete Besatzung im Rahmen Ihres Personals und Ihrer Arbeitszeiten möglichst wenig trägt.
Wählen Sie Einsätze mit Uhrzeit und Wachen mit ihren Fahrzeugen. Jede Wache behält zu jeder Zeit mindestens eine Besatzung.
Sie erhalten eine Karte je Schicht (haken Sie eine in der Legende an), eine Fuhrparktabelle und einen Bericht mit dem Gewinn und seiner Wirkung auf die Eintreffzeiten. Geplant werden Funktionen, keine Dienstpläne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A catchment for each station and shift, with its risk, crews and staff.</source>
      <translation>Ein Ausrückebereich je Wache und Schicht, mit Risiko, Besatzungen und Hauptamtlichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>The crewed vehicles with their hours, for "Predict response times".</source>
      <translation>Die besetzten Fahrzeuge mit ihren Dienstzeiten, für „Eintreffzeiten vorhersagen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Most incidents per crew in 24 hours</source>
      <translation>Meiste Einsätze je Besatzung in 24 Stunden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Staff who are left, too few for a crew</source>
      <translation>Übrige Hauptamtliche, zu wenige für eine Besatzung</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Place special vehicles</source>
      <translation>Sonderfahrzeuge stationieren</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chooses which stations get a ladder, a wildfire truck or another scarce vehicle.
Use the filter to pick the incidents that need it. The choice gives the shortest mean distance to them or, as an advanced setting, the most risk within a radius. Distances are straight lines.
No other choice is better, unless the log says that time ran out. The outputs keep every station's row, and give the chosen ones a catchment.</source>
      <translation>Wählt, welche Wachen eine Drehleiter, ein Waldbrandfahrzeug oder ein anderes knappes Fahrzeug erhalten.
Wählen Sie mit dem Filter die Einsätze, die es brauchen. Die Wahl ergibt die kürzeste mittlere Entfernung zu ihnen oder, als fortgeschrittene Einstellung, das meiste Risiko in einem Radius. Entfernungen sind Luftlinien.
Keine andere Wahl ist besser, außer das Protokoll meldet, dass die Zeit ablief. Die Ausgaben behalten die Zeile jeder Wache und geben den gewählten einen Ausrückebereich.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The special vehicles to place, one per chosen station.</source>
      <translation>Die zu stationierenden Sonderfahrzeuge, eines je gewählter Wache.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The first serves everyone a little better; the second meets a standard.</source>
      <translation>Das erste versorgt alle etwas besser; das zweite erfüllt ein Schutzziel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Shortest mean distance</source>
      <translation>Kürzeste mittlere Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Most risk within the radius</source>
      <translation>Meistes Risiko im Radius</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Radius (m)</source>
      <translation>Radius (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>How far a vehicle counts as covering.</source>
      <translation>Wie weit die Abdeckung eines Fahrzeugs reicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Eligible stations</source>
      <translation>Geeignete Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those with room, by yes, true or 1. Without it, all are eligible.</source>
      <translation>Kennzeichnet die mit Platz, durch yes, true oder 1. Ohne Angabe sind alle geeignet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations that keep theirs</source>
      <translation>Wachen, die ihres behalten</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those that must be chosen, by yes, true or 1.</source>
      <translation>Kennzeichnet die, die gewählt werden müssen, durch yes, true oder 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The search stops after this, with the best choice so far.</source>
      <translation>Danach endet die Suche mit der bis dahin besten Wahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicles</source>
      <translation>Sonderfahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Every station's row. The chosen ones have a vehicle, a catchment and its risk.</source>
      <translation>Die Zeile jeder Wache. Die gewählten haben ein Fahrzeug, einen Ausrückebereich und dessen Risiko.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations chosen</source>
      <translation>Gewählte Wachen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The same rows and fields on the station points, with the chosen ones marked.</source>
      <translation>Dieselben Zeilen und Felder an den Punkten der Wachen, die gewählten gekennzeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Mean distance, weighted by risk (m)</source>
      <translation>Mittlere Entfernung, nach Risiko gewichtet (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Share of the risk within the radius (0 to 1)</source>
      <translation>Anteil des Risikos im Radius (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Proven optimality gap (0 to 1)</source>
      <translation>Nachgewiesene Optimalitätslücke (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chosen: {names}. The mean distance is {metres:,.0f} m.</source>
      <translation>Gewählt: {names}. Die mittlere Entfernung beträgt {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>{share:.1%} of the risk lies within the radius.</source>
      <translation>{share:.1%} des Risikos liegen im Radius.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicle</source>
      <translation>Sonderfahrzeug</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>not chosen</source>
      <translation>nicht gewählt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>chosen</source>
      <translation>gewählt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Allocate vehicles</source>
      <translation>Fahrzeuge verteilen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Shares out a fleet so that the highest load (risk per vehicle) is as low as possible.
Every station gets one vehicle, and each further one goes where the load is highest. No other allocation does better. Given today's vehicles, it moves as few as it can.
The other objective minimises the incidents that find all of their station's vehicles busy. It needs risk per year, from all call types to mean much, and it ignores help from neighbouring stations.</source>
      <translation>Verteilt einen Fuhrpark so, dass die höchste Belastung (Risiko je Fahrzeug) möglichst niedrig ist.
Jede Wache erhält ein Fahrzeug, jedes weitere geht dorthin, wo die Belastung am höchsten ist. Keine andere Verteilung ist besser. Sind die heutigen Fahrzeuge angegeben, werden möglichst wenige verlegt.
Das andere Ziel minimiert die Einsätze, bei denen alle Fahrzeuge ihrer Wache gebunden sind. Es braucht das Risiko pro Jahr, für ein aussagekräftiges Ergebnis aus allen Einsatzarten, und ignoriert Hilfe von Nachbarwachen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Vehicle allocation</source>
      <translation>Fahrzeugverteilung</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Its load before</source>
      <translation>Ihre Belastung davor</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station's row</source>
      <translation>Zeile der Wache</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>The input's field "{old}" is kept as "{new}".</source>
      <translation>Das Feld „{old}“ der Eingabe bleibt als „{new}“ erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that would overwrite "{other}"</source>
      <translation>das würde „{other}“ überschreiben</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder does not exist</source>
      <translation>der Ordner existiert nicht</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>it is a folder, or read-only</source>
      <translation>das Ziel ist ein Ordner oder schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>QGIS cannot write to a name of that form</source>
      <translation>QGIS kann nicht unter einem Namen dieser Form schreiben</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder is read-only</source>
      <translation>der Ordner ist schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that format cannot hold decimal values, as GeoTIFF (.tif) can</source>
      <translation>dieses Format kann, anders als GeoTIFF (.tif), keine Dezimalwerte speichern</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>a raster would replace the other layers in that file</source>
      <translation>ein Raster würde die anderen Layer in dieser Datei ersetzen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>there is no such layer to append to</source>
      <translation>es gibt keinen solchen Layer zum Anhängen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/coordinate_fields.py" />
      <source>The coordinates in the table now follow the map for: {rows}.</source>
      <translation>Die Koordinaten in der Tabelle folgen jetzt der Karte bei: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/drafts.py" />
      <source>These were already written, and stay: {outputs}.</source>
      <translation>Diese wurden schon geschrieben und bleiben erhalten: {outputs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: {cause}. Choose another place or format.</source>
      <translation>Konnte {where} nicht schreiben: {cause}. Wählen Sie einen anderen Speicherort oder ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk may be full</source>
      <translation>der Datenträger ist womöglich voll</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: it is open in another program, such as QGIS or Excel, or it is read-only. It is unchanged. Close it there, or choose another place.</source>
      <translation>Konnte {where} nicht schreiben: Die Datei ist in einem anderen Programm wie QGIS oder Excel geöffnet oder schreibgeschützt. Sie ist unverändert. Schließen Sie sie dort oder wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk is full</source>
      <translation>der Datenträger ist voll</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>part of it is missing, so the disk is full or the format cannot hold it</source>
      <translation>ein Teil fehlt, also ist der Datenträger voll oder das Format kann die Daten nicht aufnehmen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>{file} could not be put back as it was. Any older version is in {folder}.</source>
      <translation>{file} ließ sich nicht wiederherstellen. Eine etwaige ältere Version liegt in {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>another run or program wrote to it at the same time</source>
      <translation>ein anderer Lauf oder ein anderes Programm hat gleichzeitig hineingeschrieben</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>its sheets could lose formulas, formats and times of day. QGIS can only add to an XLSX file that no other program has saved</source>
      <translation>die Tabellenblätter könnten Formeln, Formate und Uhrzeiten verlieren. QGIS kann nur eine XLSX-Datei ergänzen, die kein anderes Programm gespeichert hat</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>GeoJSON cannot hold a custom CRS</source>
      <translation>GeoJSON kann kein benutzerdefiniertes KBS speichern</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>a shapefile would cut off the long text in "{field}" of {row}</source>
      <translation>eine Shapedatei würde den langen Text in „{field}“ von {row} abschneiden</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>no table is named</source>
      <translation>es ist keine Tabelle angegeben</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>you may not make tables in the schema "{name}"</source>
      <translation>Sie dürfen im Schema „{name}“ keine Tabellen anlegen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>opens</source>
      <translation>wird eröffnet</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>gains vehicles</source>
      <translation>erhält Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>loses vehicles</source>
      <translation>verliert Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>closes</source>
      <translation>wird geschlossen</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} veh.</source>
      <translation>{count} Fzg.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>only {count} crewed</source>
      <translation>nur {count} besetzt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} staff</source>
      <translation>{count} Hauptamtl.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>site not used</source>
      <translation>Standort ungenutzt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>{value} {unit} per km²</source>
      <translation>{value} {unit} je km²</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>up to {minutes} min</source>
      <translation>bis {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>over {minutes} min</source>
      <translation>über {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min sooner</source>
      <translation>über 1 min früher</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min sooner</source>
      <translation>15 s bis 1 min früher</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s sooner</source>
      <translation>3 bis 15 s früher</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s later</source>
      <translation>3 bis 15 s später</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min later</source>
      <translation>15 s bis 1 min später</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min later</source>
      <translation>über 1 min später</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>The number of vehicles</source>
      <translation>Die Zahl der Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>A station with risk needs a vehicle.</source>
      <translation>Eine Wache mit Risiko braucht ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Enter "Staff" (0 for volunteers alone), or fill in "Roles".</source>
      <translation>Geben Sie „Hauptamtliche“ ein (0 für nur Freiwillige) oder füllen Sie „Funktionen“ aus.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>The number of volunteers</source>
      <translation>Die Zahl der Freiwilligen</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} needs {low} and holds {high}</source>
      <translation>{name} braucht {low} und fasst {high}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>A station's minimum is above its maximum: {clashes}. Correct one or the other.</source>
      <translation>Die Mindestzahl einer Wache liegt über ihrer Höchstzahl: {clashes}. Korrigieren Sie eine von beiden.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles cannot cover {stations:,} stations: {need}, so {short:,} are missing. Raise "Vehicles" to {total}, or select fewer stations.</source>
      <translation>{fleet:,} Fahrzeuge reichen nicht für {stations:,} Wachen: {need}, es fehlen also {short:,}. Erhöhen Sie „Fahrzeuge“ auf {total} oder wählen Sie weniger Wachen.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>each needs at least one</source>
      <translation>Jede braucht mindestens eines</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>their minimums add up to {total:,}</source>
      <translation>Ihre Mindestzahlen ergeben zusammen {total:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles do not fit: the stations' maximums add up to {room:,}, so {over:,} have no bay. Lower "Vehicles" to {room}, or raise the maximums.</source>
      <translation>{fleet:,} Fahrzeuge finden keinen Platz: Die Höchstzahlen der Wachen ergeben zusammen {room:,}, also haben {over:,} keinen Stellplatz. Senken Sie „Fahrzeuge“ auf {room} oder erhöhen Sie die Höchstzahlen.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move" needs to know where they are. Choose "Vehicles today".</source>
      <translation>Für „Höchstzahl Verlegungen“ muss bekannt sein, wo die Fahrzeuge stehen. Wählen Sie „Fahrzeuge heute“.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move"</source>
      <translation>„Höchstzahl Verlegungen“</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} has {now} and must have {then}</source>
      <translation>{name} hat {now} und muss {then} haben</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>the fleet shrinks from {now:,} to {then:,}</source>
      <translation>der Fuhrpark schrumpft von {now:,} auf {then:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>At least {needed:,} vehicles must leave their station, {over:,} more than allowed: {causes}. Raise "Most vehicles to move" to {needed}.</source>
      <translation>Mindestens {needed:,} Fahrzeuge müssen ihre Wache verlassen, {over:,} mehr als erlaubt: {causes}. Erhöhen Sie „Höchstzahl Verlegungen“ auf {needed}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/greedy.py" />
      <source>{total:,} units do not fit the stations' bounds.</source>
      <translation>{total:,} Einheiten passen nicht in die Grenzen der Wachen.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Staff"</source>
      <translation>„Hauptamtliche“</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>Enter a "Crew size" from 1 to {most}.</source>
      <translation>Geben Sie eine „Besatzungsstärke“ von 1 bis {most} ein.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Most hours a week" is {hours:g}. Enter 1 to 168, such as 48.</source>
      <translation>„Höchstzahl Wochenstunden“ ist {hours:g}. Geben Sie 1 bis 168 ein, etwa 48.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Share of hours lost" is {share:g}. Enter a share below 1, such as 0.2.</source>
      <translation>„Anteil der Ausfallzeit“ ist {share:g}. Geben Sie einen Anteil unter 1 ein, etwa 0.2.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>{have:,} staff cannot keep one crew of {size} on duty at all {count:,} station(s): at {hours:,g} hours a week, with {absence:.0%} of them lost, that takes {need:,}. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} Hauptamtliche können nicht an allen {count:,} Wache(n) eine Besatzung von {size} im Dienst halten: Bei {hours:,g} Wochenstunden, von denen {absence:.0%} ausfallen, braucht es {need:,}. Erhöhen Sie „Hauptamtliche“ auf {need}, oder senken Sie die Besatzungsstärke.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>"Vehicles"</source>
      <translation>„Fahrzeuge“</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The minimum number of vehicles</source>
      <translation>Die Mindestzahl der Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The maximum number of vehicles</source>
      <translation>Die Höchstzahl der Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>To work out how often all vehicles are busy, enter a number above 0 for "Minutes that an incident keeps a vehicle busy".</source>
      <translation>Um zu berechnen, wie oft alle Fahrzeuge gebunden sind, geben Sie für „Minuten, die ein Einsatz ein Fahrzeug bindet“ eine Zahl über 0 ein.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Every station keeps a vehicle, so a minimum of 0 counts as 1: {names}.</source>
      <translation>Jede Wache behält ein Fahrzeug, daher zählt eine Mindestzahl von 0 als 1: {names}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>The highest load is at {name}, which is at its maximum of {most} vehicle(s). Only more room there can lower it.</source>
      <translation>Die höchste Belastung hat {name}, wo die Höchstzahl von {most} Fahrzeug(en) erreicht ist. Nur mehr Platz dort kann sie senken.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>{have:,} staff cannot give every station one crew of {size}: {count:,} station(s) ({stations}) need {need:,}, so {short:,} are missing. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} Hauptamtliche reichen nicht, um jeder Wache eine Besatzung der Stärke {size} zu geben: {count:,} Wache(n) ({stations}) brauchen {need:,}, es fehlen also {short:,}. Erhöhen Sie „Hauptamtliche“ auf {need} oder senken Sie die Besatzungsstärke.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Too few people can serve as "{role}" to give every station one crew: {count:,} station(s) ({stations}) need {need:,} in that role or a higher one, and there are {have:,}. Add {short:,} to it in "Roles".</source>
      <translation>Zu wenige Personen können als „{role}“ eingesetzt werden, um jeder Wache eine Besatzung zu geben: {count:,} Wache(n) ({stations}) brauchen {need:,} in dieser oder einer höheren Funktion, vorhanden sind {have:,}. Ergänzen Sie dafür {short:,} unter „Funktionen“.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>The number of "{role}"</source>
      <translation>Die Anzahl für „{role}“</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>A crew has {seats:g} seats for "{role}". Enter a whole number from 1 to {most}.</source>
      <translation>Eine Besatzung hat {seats:g} Plätze für „{role}“. Geben Sie eine ganze Zahl von 1 bis {most} ein.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Volunteer turnout is {turnout:g}. Enter a share from 0 to 1.</source>
      <translation>Die Antrittsquote der Freiwilligen ist {turnout:g}. Geben Sie einen Anteil von 0 bis 1 ein.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>People per seat is {factor:g}. Enter 1 or more: a seat needs one.</source>
      <translation>Der Personalfaktor ist {factor:g}. Geben Sie 1 oder mehr ein: Ein Platz braucht eine Person.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Give one date per incident.</source>
      <translation>Geben Sie ein Datum je Einsatz an.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>No period has enough incidents to foresee the next. Use longer ones.</source>
      <translation>Kein Zeitraum hat genug Einsätze, um den nächsten vorherzusagen. Verwenden Sie längere.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period"</source>
      <translation>„Monate je Zeitraum“</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period" must be 1 or more.</source>
      <translation>„Monate je Zeitraum“ muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>The incidents run from {first} to {last}: fewer than two complete periods of {months} months. Lower "Months per period", or add incidents.</source>
      <translation>Die Einsätze reichen vom {first} bis {last}: weniger als zwei volle Zeiträume von {months} Monaten. Senken Sie „Monate je Zeitraum“ oder ergänzen Sie Einsätze.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Left out: {count:,} incident(s) in the incomplete period from {day}.</source>
      <translation>Weggelassen: {count:,} Einsatz/Einsätze im unvollständigen Zeitraum ab {day}.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Too few incidents to score the periods from: {days}.</source>
      <translation>Zu wenige Einsätze zur Bewertung der Zeiträume ab: {days}.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>A record has an endless time, or a station that does not exist.</source>
      <translation>Ein Datensatz hat eine unendliche Zeit oder eine Wache, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give more calls, or leave the recorded times out.</source>
      <translation>Nur bei {count:,} Einsatz/Einsätzen ist eine Zeit erfasst, zum Lernen sind aber {fewest} nötig. Geben Sie mehr Einsätze an oder lassen Sie die erfassten Zeiten weg.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>There are no stations. Give at least one.</source>
      <translation>Es gibt keine Wachen. Geben Sie mindestens eine an.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>Risk must be a number of 0 or more.</source>
      <translation>Das Risiko muss eine Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what}: give one value per station.</source>
      <translation>{what}: Geben Sie einen Wert je Wache an.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} must be a whole number from 0 to {most:,}.</source>
      <translation>{what} muss eine ganze Zahl von 0 bis {most:,} sein.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} is {value:,}. Enter a whole number from 0 to {most:,}.</source>
      <translation>{what} ist {value:,}. Geben Sie eine ganze Zahl von 0 bis {most:,} ein.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{rule} Correct it for: {rows}.</source>
      <translation>{rule} Korrigieren Sie das für: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>A target is in minutes: above 0, and at most {most}.</source>
      <translation>Eine Hilfsfrist wird in Minuten angegeben: über 0 und höchstens {most}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>Give each call's zone as a whole number.</source>
      <translation>Geben Sie die Zone jedes Einsatzes als ganze Zahl an.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,.3g} the queue never clears. Add vehicles, filter the calls to those that these vehicles answer, or check the busy time.</source>
      <translation>Diese Einsätze binden im Mittel {needed:,.1f} Fahrzeuge, daher wird die Warteschlange mit {fleet:,.3g} nie leer. Ergänzen Sie Fahrzeuge, filtern Sie auf die Einsätze, die diese Fahrzeuge fahren, oder prüfen Sie die Einsatzdauer.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles most calls wait for more than a day: the queue never clears. Add vehicles, or check the calls' dates and the busy time.</source>
      <translation>Mit {fleet:,} Fahrzeugen warten die meisten Einsätze länger als einen Tag: Die Warteschlange wird nie leer. Ergänzen Sie Fahrzeuge oder prüfen Sie Einsatzdatum und Einsatzdauer.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles, {share:.1%} of calls find none free, and the longest wait is {minutes:,.0f} minutes. The replay knows no help from neighbours.</source>
      <translation>Mit {fleet:,} Fahrzeugen finden {share:.1%} der Einsätze keines frei, und die längste Wartezeit beträgt {minutes:,.0f} Minuten. Das Nachspielen kennt keine Nachbarschaftshilfe.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>In the replay of today, {share:.1%} of calls find no vehicle free and wait up to {minutes:,.0f} minutes, which the recorded times do not show. Check today's vehicles, the vehicles sent and the busy time, and filter the calls to those that these vehicles answer.</source>
      <translation>Beim Nachspielen des heutigen Stands finden {share:.1%} der Einsätze kein freies Fahrzeug und warten bis zu {minutes:,.0f} Minuten, was die erfassten Zeiten nicht zeigen. Prüfen Sie die heutigen Fahrzeuge, die entsandten Fahrzeuge und die Einsatzdauer, und filtern Sie auf die Einsätze, die diese Fahrzeuge fahren.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The stations on record are too few, or too far from their calls, to learn from. The nearest station was taken instead.</source>
      <translation>Die erfassten Wachen sind zu wenige oder zu weit von ihren Einsätzen entfernt, um daraus zu lernen. Stattdessen wurde die nächste Wache genommen.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The records fit only if vehicles are away {share:.0%} of the time or more. Check that the stations and their vehicles are those of the calls' period.</source>
      <translation>Die Einsatzdaten passen nur, wenn Fahrzeuge {share:.0%} der Zeit oder mehr abwesend sind. Prüfen Sie, ob die Wachen und ihre Fahrzeuge die aus dem Zeitraum der Einsätze sind.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The recorded times hardly grow with distance, so the effect of a change is a guess. Check the field with the times, and the places of the calls and stations.</source>
      <translation>Die erfassten Zeiten wachsen kaum mit der Entfernung, die Wirkung einer Änderung ist daher nur eine Vermutung. Prüfen Sie das Feld mit den Zeiten sowie die Orte der Einsätze und Wachen.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The proposal reaches {share:.0%} of calls from farther than nearly any trip on record. Their times are the least sure.</source>
      <translation>Der Vorschlag erreicht {share:.0%} der Einsätze aus größerer Entfernung als fast jede erfasste Anfahrt. Ihre Zeiten sind am unsichersten.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>A closure may cost less than is shown, as the replay keeps types apart that seem to be sent in each other's place: {types}. If they do the same work, give them one type in a "Fleet table".</source>
      <translation>Eine Schließung kann weniger kosten als gezeigt, da das Nachspielen Typen trennt, die einander offenbar vertreten: {types}. Wenn sie dieselbe Arbeit tun, geben Sie ihnen in einer „Fuhrparktabelle“ denselben Typ.</translation>
    </message>
    <message>
      <location filename="../core/estimation/calendar.py" />
      <source>The dates give only the year. Set "Months per period" to 12, or a multiple.</source>
      <translation>Die Datumsangaben nennen nur das Jahr. Setzen Sie „Monate je Zeitraum“ auf 12 oder ein Vielfaches.</translation>
    </message>
    <message>
      <location filename="../core/estimation/heatmap.py" />
      <source>Raw counts give no map of intensity. Choose a kernel method.</source>
      <translation>Die bloße Zählung ergibt keine Dichtekarte. Wählen Sie eine Kernmethode.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>"Smoothed per address"</source>
      <translation>„Geglättet je Adresse“</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>A bandwidth of {given:g} m does not suit an area {km:,.1f} km across. Bandwidths are in metres: try {example:g}, or leave it empty.</source>
      <translation>Eine Bandbreite von {given:g} m passt nicht zu einem Gebiet von {km:,.1f} km Ausdehnung. Bandbreiten sind in Metern: Versuchen Sie {example:g} oder lassen Sie den Wert leer.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The incidents in the area lie at only {sites} distinct location(s), and choosing a bandwidth takes at least {fewest}. Enter a "Bandwidth", or use raw counts.</source>
      <translation>Die Einsätze im Gebiet liegen an nur {sites} verschiedenen Ort(en), die Wahl einer Bandbreite braucht aber mindestens {fewest}. Geben Sie eine „Bandbreite“ ein oder verwenden Sie die bloße Zählung.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the upper end of the range searched: the incidents show no clear pattern, so risk is spread almost evenly. Use more incidents if you can.</source>
      <translation>Die beste Bandbreite liegt am oberen Ende des Suchbereichs: Die Einsätze zeigen kein klares Muster, daher wird das Risiko fast gleichmäßig verteilt. Verwenden Sie möglichst mehr Einsätze.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the lower end of the range searched: nearly every incident has a near twin. Round their coordinates, or enter a "Bandwidth".</source>
      <translation>Die beste Bandbreite liegt am unteren Ende des Suchbereichs: Fast jeder Einsatz hat einen nahen Zwilling. Runden Sie die Koordinaten oder geben Sie eine „Bandbreite“ ein.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>The catchments cover none of the service area. Check the layers and their CRS.</source>
      <translation>Die Ausrückebereiche decken nichts vom Einsatzgebiet ab. Prüfen Sie die Layer und ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>Catchments overlap on {km2:,.3g} km². They share the risk there equally.</source>
      <translation>Ausrückebereiche überlappen sich auf {km2:,.3g} km². Sie teilen sich das Risiko dort zu gleichen Teilen.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>{km2:,.3g} km² of the service area lie in no catchment. Incidents there count as outside.</source>
      <translation>{km2:,.3g} km² des Einsatzgebiets liegen in keinem Ausrückebereich. Einsätze dort zählen als außerhalb.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>None of the {count:,} incidents lies in the service area. Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Keiner der {count:,} Einsätze liegt im Einsatzgebiet. Prüfen Sie, ob die Layer denselben Ort abdecken und jeder das richtige KBS hat.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Every incident in the area has weight 0. Choose another weight field, or none.</source>
      <translation>Jeder Einsatz im Gebiet hat das Gewicht 0. Wählen Sie ein anderes Gewichtsfeld oder keines.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Give one weight per incident, each a number of 0 or more.</source>
      <translation>Geben Sie ein Gewicht je Einsatz an, jeweils eine Zahl ab 0.</translation>
    </message>
    <message>
      <location filename="../core/estimation/risk.py" />
      <source>"Years covered" is {years:g}, but must be above 0.</source>
      <translation>„Erfasste Jahre“ ist {years:g}, muss aber über 0 liegen.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Time of day of the call</source>
      <translation>Uhrzeit des Notrufs</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Station that it came from</source>
      <translation>Ausrückende Wache</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Dispatched</source>
      <translation>Alarmiert</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>En route</source>
      <translation>Ausgerückt</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Arrived</source>
      <translation>Eingetroffen</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Free again</source>
      <translation>Wieder frei</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Status of the unit</source>
      <translation>Status des Einsatzmittels</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the status</source>
      <translation>Zeitpunkt des Status</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a date and time</source>
      <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a time of day</source>
      <translation>Uhrzeit</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours, minutes and seconds</source>
      <translation>Stunden, Minuten und Sekunden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>milliseconds</source>
      <translation>Millisekunden</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the call</source>
      <translation>{form} seit dem Notruf</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the dispatch</source>
      <translation>{form} seit der Alarmierung</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since leaving</source>
      <translation>{form} seit dem Ausrücken</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the arrival</source>
      <translation>{form} seit dem Eintreffen</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} lies before the call in {count:,} of {known:,} rows. Check that the two fields are not swapped, and that both are in one time zone.</source>
      <translation>{what} liegt in {count:,} von {known:,} Zeilen vor dem Notruf. Prüfen Sie, dass die beiden Felder nicht vertauscht sind und in derselben Zeitzone stehen.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and that calls and arrivals are in one time zone.</source>
      <translation>Prüfen Sie das Feld und ob Notruf und Eintreffen in derselben Zeitzone stehen.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and whether "Unit of the times" is seconds or minutes.</source>
      <translation>Prüfen Sie das Feld und ob „Einheit der Zeiten“ Sekunden oder Minuten ist.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.</source>
      <translation>{what} ergibt eine typische Eintreffzeit von {minutes:,.1f} Minuten, was nicht stimmen kann.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes minutes, not seconds or hours, or the moment that the vehicle was free again.</source>
      <translation>{what} bindet ein Fahrzeug bei einem typischen Einsatz {minutes:,.1f} Minuten. Erwartet werden Minuten, nicht Sekunden oder Stunden, oder der Zeitpunkt, zu dem das Fahrzeug wieder frei war.</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>The first vehicle within the target</source>
      <translation>Das erste Fahrzeug in der Hilfsfrist</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1710 (career crews)</source>
      <translation>NFPA 1710 (Berufsfeuerwehr)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), towns</source>
      <translation>NFPA 1720 (Freiwillige), Städte</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), suburbs</source>
      <translation>NFPA 1720 (Freiwillige), Vororte</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), countryside</source>
      <translation>NFPA 1720 (Freiwillige), ländlicher Raum</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>London Fire Brigade</source>
      <translation>London Fire Brigade</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>English ambulance services</source>
      <translation>Englische Rettungsdienste</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>German cities (AGBF)</source>
      <translation>Deutsche Städte (AGBF)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First vehicle</source>
      <translation>Erstes Fahrzeug</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First pump</source>
      <translation>Erstes Löschfahrzeug</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Second pump</source>
      <translation>Zweites Löschfahrzeug</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First attack</source>
      <translation>Erstangriff</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Full force</source>
      <translation>Volle Stärke</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call handling</source>
      <translation>Dispositionszeit</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Turnout</source>
      <translation>Ausrückezeit</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Turnout, medical</source>
      <translation>Ausrückezeit, Rettungsdienst</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First engine</source>
      <translation>Erstes Löschfahrzeug</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Category {number}</source>
      <translation>Kategorie {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" has no column "{column}". A table of standards needs "name" and "minutes"; this one has: {names}.</source>
      <translation>„{layer}“ hat keine Spalte „{column}“. Eine Tabelle der Schutzziele braucht „name“ und „minutes“; diese hat: {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Row {row} of "{layer}"</source>
      <translation>Zeile {row} von „{layer}“</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" holds no standard. Fill in a row.</source>
      <translation>„{layer}“ enthält kein Schutzziel. Füllen Sie eine Zeile aus.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{column}" holds "{value}".</source>
      <translation>„{column}“ enthält „{value}“.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Give every standard a name.</source>
      <translation>Geben Sie jedem Schutzziel einen Namen.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write minutes above 0, such as 6.5 or 6:30.</source>
      <translation>Schreiben Sie Minuten über 0, etwa 6.5 oder 6:30.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a share such as 0.9 or 90%, or nothing for the mean.</source>
      <translation>Schreiben Sie einen Anteil wie 0.9 oder 90%, oder nichts für das Mittel.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a whole number from 1 to {most}.</source>
      <translation>Schreiben Sie eine ganze Zahl von 1 bis {most}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write one of: {names}.</source>
      <translation>Schreiben Sie eines von diesen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/hours.py" />
      <source>"{text}" cannot be read as hours. Write them as 08:00-20:00, or with days as Mo-Fr 07:00-17:00; Sa 09:00-13:00.</source>
      <translation>„{text}“ lässt sich nicht als Dienstzeit lesen. Schreiben Sie 08:00-20:00, oder mit Tagen Mo-Fr 07:00-17:00; Sa 09:00-13:00.</translation>
    </message>
    <message>
      <location filename="../core/fleet/shifts.py" />
      <source>"{text}" cannot be read as shifts. Write the time at which each starts, once, such as 08:00; 20:00. There can be 1 to {most}.</source>
      <translation>„{text}“ lässt sich nicht als Schichten lesen. Schreiben Sie den Beginn jeder Schicht einmal, etwa 08:00; 20:00. Möglich sind 1 bis {most}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/vehicles.py" />
      <source>The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the field that counts them.</source>
      <translation>Die Wachen haben {count:,} Fahrzeuge. Nachspielen lassen sich 1 bis {most:,}: Prüfen Sie das Feld mit der Fahrzeugzahl.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls with a recorded time are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Für eine Empfehlung gibt es zu wenige Einsätze mit erfasster Zeit: {count:,}. Ein Test braucht {needed:,}, über die Zeit verteilt. Geben Sie also einen längeren Zeitraum an.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Für eine Empfehlung gibt es zu wenige Einsätze: {count:,}. Ein Test braucht {needed:,}, über die Zeit verteilt. Geben Sie also einen längeren Zeitraum an.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s was too short to find and test changes. Raise it.</source>
      <translation>Das Zeitlimit von {seconds:g} s war zu kurz, um Änderungen zu finden und zu testen. Erhöhen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>No layout was found that keeps every zone's mean within {limit:.2f} minutes. This one comes closest: its slowest zone has {slowest:.2f}.</source>
      <translation>Es wurde keine Aufstellung gefunden, bei der jedes Zonenmittel höchstens {limit:.2f} Minuten beträgt. Diese kommt dem am nächsten: Ihre langsamste Zone hat {slowest:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>These changes make an area slower than the slowest is today: {slowest:.2f} minutes on average, against {limit:.2f}.</source>
      <translation>Diese Änderungen machen ein Gebiet langsamer als das heute langsamste: im Mittel {slowest:.2f} Minuten gegenüber {limit:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s cut the search short, so a longer one, or a faster computer, may find another layout.</source>
      <translation>Das Zeitlimit von {seconds:g} s hat die Suche vorzeitig beendet, sodass ein längeres oder ein schnellerer Rechner eine andere Aufstellung finden kann.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>The log's runs were made by {units:,} units or more, but are replayed with a fleet of {fleet:,}. Tick "Find the columns that are not chosen", give the whole fleet, or filter the log to the type of vehicle to place.</source>
      <translation>Die erfassten Einsatzfahrten stammen von mindestens {units:,} Einsatzmitteln, werden aber mit einem Fuhrpark von {fleet:,} nachgespielt. Haken Sie „Nicht gewählte Spalten erkennen“ an, geben Sie den ganzen Fuhrpark an, oder filtern Sie die Daten auf den zu verteilenden Fahrzeugtyp.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>In the replay of today, at least {share:.0%} of the runs come from other stations than on record. Check that the stations, their names and their vehicles are those of the calls' period.</source>
      <translation>Beim Nachspielen von heute kommen mindestens {share:.0%} der Einsatzfahrten von anderen Wachen als erfasst. Prüfen Sie, ob die Wachen, ihre Namen und ihre Fahrzeuge zum Zeitraum der Einsätze passen.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/evaluator.py" />
      <source>No call was reached by a vehicle of the type "{type}", so there is nothing to place it by. Choose another type, or check the filter.</source>
      <translation>Kein Einsatz wurde von einem Fahrzeug des Typs „{type}“ erreicht, daher fehlt die Grundlage, ihn zu verteilen. Wählen Sie einen anderen Typ, oder prüfen Sie den Filter.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>With at most {stations:,} stations open, {needed:,} vehicles must leave their station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or keep more stations.</source>
      <translation>Bei höchstens {stations:,} offenen Wachen müssen {needed:,} Fahrzeuge ihre Wache verlassen, doch nur {most:,} dürfen es. Erhöhen Sie „Höchstzahl Verlegungen“ auf {needed} oder behalten Sie mehr Wachen.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>{needed:,} stations have a minimum of vehicles, but only {most:,} may be open. Raise "Most stations open" to {needed}, or lower the minimums.</source>
      <translation>{needed:,} Wachen haben eine Mindestzahl an Fahrzeugen, doch nur {most:,} dürfen offen sein. Erhöhen Sie „Höchstzahl offener Wachen“ auf {needed} oder senken Sie die Mindestzahlen.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. Raise "Most stations open", or lower "Vehicles" to {bays}.</source>
      <translation>Die {stations:,} größten Wachen fassen {bays:,} Fahrzeuge, nicht {fleet:,}. Erhöhen Sie „Höchstzahl offener Wachen“ oder senken Sie „Fahrzeuge“ auf {bays}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>There are {count:,} stations, and a search for a layout takes up to {most:,}. Select those of one region, and its calls.</source>
      <translation>Es gibt {count:,} Wachen, und die Suche nach einer Aufstellung erlaubt bis zu {most:,}. Wählen Sie die Wachen einer Region und deren Einsätze aus.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>"Vehicles" and "Most stations open" must be 1 or more.</source>
      <translation>„Fahrzeuge“ und „Höchstzahl offener Wachen“ müssen mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>A new site can have neither vehicles today nor a minimum.</source>
      <translation>Ein neuer Standort kann weder heutige Fahrzeuge noch eine Mindestzahl haben.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>The time limit must be above 0 seconds.</source>
      <translation>Das Zeitlimit muss über 0 Sekunden liegen.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>There are no calls. Give at least one.</source>
      <translation>Es gibt keine Einsätze. Geben Sie mindestens einen an.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>Each call needs a moment, busy minutes and a weight of 0 or more, and at least one vehicle.</source>
      <translation>Jeder Einsatz braucht einen Zeitpunkt, eine Einsatzdauer und ein Gewicht ab 0 sowie mindestens ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>not recorded</source>
      <translation>nicht erfasst</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>a placeholder for "never"</source>
      <translation>ein Platzhalter für „nie“</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>0 or less</source>
      <translation>0 oder weniger</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>days later</source>
      <translation>Tage später</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>across a clock change</source>
      <translation>über eine Zeitumstellung hinweg</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>after the unit was free again</source>
      <translation>nachdem das Einsatzmittel wieder frei war</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Travel</source>
      <translation>Fahrzeit</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call to arrival</source>
      <translation>Notruf bis Eintreffen</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Dispatch to arrival</source>
      <translation>Alarmierung bis Eintreffen</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>{shown} and {rest:,} more</source>
      <translation>{shown} und {rest:,} weitere</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow call handling</source>
      <translation>Langsame Disposition</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow turnout</source>
      <translation>Langsames Ausrücken</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>A long way to come</source>
      <translation>Weiter Anfahrtsweg</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Nearest vehicle at another call</source>
      <translation>Nächstes Fahrzeug in anderem Einsatz</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow for the distance</source>
      <translation>Langsam für die Entfernung</translation>
    </message>
    <message>
      <location filename="../core/review/review.py" />
      <source>There is nothing to compare from {day}: the calls run from {first} to {last}. Choose a day between those.</source>
      <translation>Ab dem {day} gibt es nichts zu vergleichen: Die Einsätze reichen vom {first} bis zum {last}. Wählen Sie einen Tag dazwischen.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Turnout time must be 0 minutes or more.</source>
      <translation>Die Ausrückezeit muss 0 Minuten oder mehr betragen.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Some land, such as an island, cannot be reached from any station. It goes to the nearest one in a straight line, and has no travel time.</source>
      <translation>Ein Teil des Gebiets, etwa eine Insel, ist von keiner Wache aus erreichbar. Er geht an die nach Luftlinie nächste und hat keine Fahrzeit.</translation>
    </message>
    <message>
      <location filename="../core/roads/drive.py" />
      <source>{km:,.1f} km of road are stray fragments or cannot be reached, and were not used.</source>
      <translation>{km:,.1f} km Straße sind lose Bruchstücke oder nicht erreichbar und wurden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>The roads look unconnected: they form {pieces:,} separate pieces, and the main network holds only {share:.0%} of them.</source>
      <translation>Die Straßen scheinen unverbunden: Sie bilden {pieces:,} getrennte Teile, und das Hauptnetz umfasst nur {share:.0%} der Straßen.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Lines join only at a shared vertex. Give them one with "Snap geometries to layer" where they stop short, or "Split with lines" where they cross.</source>
      <translation>Linien sind nur an einem gemeinsamen Stützpunkt verbunden. Erzeugen Sie einen mit „Geometrien auf Layer einrasten“, wo sie zu früh enden, oder mit „Mit Linien teilen“, wo sie sich kreuzen.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Try a "Topology tolerance" of {metres:g} m.</source>
      <translation>Versuchen Sie eine „Topologietoleranz“ von {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>Speeds are in km/h, and must be above 0. Raise the speed that is not.</source>
      <translation>Geschwindigkeiten sind in km/h und müssen über 0 liegen. Erhöhen Sie die, bei der das nicht so ist.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>A tolerance of {tolerance:g} m would join roads that are far apart. Set "Topology tolerance" below {most:.0f} m.</source>
      <translation>Eine Toleranz von {tolerance:g} m würde weit auseinanderliegende Straßen verbinden. Setzen Sie „Topologietoleranz“ unter {most:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/streets.py" />
      <source>No road lies in the service area. Check that the layers cover the same place.</source>
      <translation>Keine Straße liegt im Einsatzgebiet. Prüfen Sie, ob die Layer denselben Ort abdecken.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>With {junctions:,} road junctions, the limit is {most:,} stations and sites, and there are {stations:,}. Use fewer, or leave out the smallest roads.</source>
      <translation>Bei {junctions:,} Straßenknoten liegt die Grenze bei {most:,} Wachen und Standorten, es sind aber {stations:,}. Verwenden Sie weniger oder lassen Sie die kleinsten Straßen weg.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>Some land, such as an island, cannot be reached by road from any station.</source>
      <translation>Ein Teil des Gebiets, etwa eine Insel, ist von keiner Wache aus auf der Straße erreichbar.</translation>
    </message>
    <message>
      <location filename="../core/sample/region.py" />
      <source>A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a seed of 0 or more.</source>
      <translation>Ein Beispiel verlangt 1 bis {incidents:,} Einsätze, 1 bis {stations:,} Wachen und einen Zufallsstartwert ab 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>The calls need a vehicle of the type "{type}", but none is ever on duty at a station. Keep one, or filter out the calls that need it. The types on duty are: {types}.</source>
      <translation>Die Einsätze brauchen ein Fahrzeug des Typs „{type}“, doch keines ist je an einer Wache im Dienst. Behalten Sie eines, oder filtern Sie die Einsätze heraus, die es brauchen. Im Dienst sind die Typen: {types}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs are too large to add up. Scale them down.</source>
      <translation>Die Kosten sind zu groß zum Summieren. Skalieren Sie sie herunter.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Enter a "Time limit" above 0 seconds.</source>
      <translation>Geben Sie ein „Zeitlimit“ über 0 Sekunden ein.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs must be a table of numbers, with a row per demand and a column per site.</source>
      <translation>Die Kosten müssen eine Zahlentabelle sein, mit einer Zeile je Bedarfspunkt und einer Spalte je Standort.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>There are {count:,} costs, and the limit is {most:,}. Merge demands that are alike, or use fewer sites.</source>
      <translation>Es gibt {count:,} Kostenwerte, die Grenze liegt bei {most:,}. Fassen Sie ähnliche Bedarfspunkte zusammen oder verwenden Sie weniger Standorte.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Costs must be finite, but cost[{row}, {column}] is {value}. Where a site cannot serve a demand, give it a high cost.</source>
      <translation>Kosten müssen endlich sein, doch cost[{row}, {column}] ist {value}. Kann ein Standort einen Bedarfspunkt nicht versorgen, setzen Sie hohe Kosten an.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Give {count:,} weights, one per row of the costs.</source>
      <translation>Geben Sie {count:,} Gewichte an, eines je Zeile der Kosten.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Weights must be finite and 0 or more, but weights[{row}] is {value}.</source>
      <translation>Gewichte müssen endlich und mindestens 0 sein, doch weights[{row}] ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The count of sites to choose is {count}. Give a whole number from 1 to {sites:,}.</source>
      <translation>Die Zahl der zu wählenden Standorte ist {count}. Geben Sie eine ganze Zahl von 1 bis {sites:,} an.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A station that keeps its vehicle must be eligible.</source>
      <translation>Eine Wache, die ihr Fahrzeug behält, muss geeignet sein.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>No station is eligible. Mark some with yes, true or 1.</source>
      <translation>Keine Wache ist geeignet. Kennzeichnen Sie einige mit yes, true oder 1.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{vehicles:,} vehicles cannot go one each to {room:,} eligible station(s). Set "Vehicles" from 1 to {room}, or mark more stations as eligible.</source>
      <translation>{vehicles:,} Fahrzeuge lassen sich nicht einzeln auf {room:,} geeignete Wache(n) verteilen. Setzen Sie „Fahrzeuge“ auf 1 bis {room} oder kennzeichnen Sie mehr Wachen als geeignet.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{kept:,} stations must keep a vehicle ({names}), {over:,} more than there are. Raise "Vehicles" to {kept}, or release some.</source>
      <translation>{kept:,} Wachen müssen ein Fahrzeug behalten ({names}), {over:,} mehr, als es Fahrzeuge gibt. Erhöhen Sie „Fahrzeuge“ auf {kept} oder geben Sie einige frei.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{room:,} stations are eligible, and the limit is {most:,}. Mark fewer of them.</source>
      <translation>{room:,} Wachen sind geeignet, die Grenze liegt bei {most:,}. Kennzeichnen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>To measure the risk within reach, enter a "Radius" above 0 metres.</source>
      <translation>Um das Risiko in Reichweite zu messen, geben Sie einen „Radius“ über 0 Meter ein.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Time ran out, and another choice may be up to {gap:.2%} better. Raise "Time limit".</source>
      <translation>Die Zeit ist abgelaufen, und eine andere Wahl kann bis zu {gap:.2%} besser sein. Erhöhen Sie das „Zeitlimit“.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A radius of {radius:,g} m covers next to none of the risk. Raise "Radius", which is in metres.</source>
      <translation>Ein Radius von {radius:,g} m deckt so gut wie kein Risiko ab. Erhöhen Sie den „Radius“, der in Metern angegeben wird.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>Points must be pairs of finite x and y coordinates, in metres.</source>
      <translation>Punkte müssen Paare endlicher x- und y-Koordinaten in Metern sein.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>The service area is empty. Give at least one polygon.</source>
      <translation>Das Einsatzgebiet ist leer. Geben Sie mindestens ein Polygon an.</translation>
    </message>
    <message>
      <location filename="../core/space/raster.py" />
      <source>Cells of {size:g} m cannot cover an area of {width:,.1f} by {height:,.1f} km: the limit is {most:,} cells. Set "Cell size" to {workable:g} m or more.</source>
      <translation>Zellen von {size:g} m können ein Gebiet von {width:,.1f} mal {height:,.1f} km nicht abdecken: Die Grenze liegt bei {most:,} Zellen. Setzen Sie „Zellgröße“ auf {workable:g} m oder mehr.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations stand on the same spot, so they get the same catchment and equal shares of its risk: {names}.</source>
      <translation>Diese Wachen stehen am selben Punkt und erhalten daher denselben Ausrückebereich und gleiche Anteile seines Risikos: {names}.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations serve no part of the area, so their rows have no geometry and no risk: {names}.</source>
      <translation>Diese Wachen versorgen keinen Teil des Gebiets, ihre Zeilen haben daher weder Geometrie noch Risiko: {names}.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" does not fit the order chosen</source>
      <translation>„{example}“ passt nicht zur gewählten Reihenfolge</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{day}" has the day first, and "{month}" the month</source>
      <translation>in „{day}“ steht der Tag zuerst, in „{month}“ der Monat</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" could have the day or the month first</source>
      <translation>in „{example}“ kann der Tag oder der Monat zuerst stehen</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.</source>
      <translation>{what}: {cause}. Stellen Sie „Reihenfolge von Tag und Monat“ (DATE_ORDER) passend zur Spalte ein.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} is empty. Choose another field, or none.</source>
      <translation>{what} ist leer. Wählen Sie ein anderes Feld oder keines.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what}: "{example}" was read as hours and minutes.</source>
      <translation>{what}: „{example}“ wurde als Stunden und Minuten gelesen.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a date and time. A date and time needs calls with a time of day.</source>
      <translation>{what} enthält „{example}“. Erwartet wird eine Zahl, eine Dauer wie 0:05:32 oder ein Datum mit Uhrzeit. Ein Datum mit Uhrzeit erfordert Einsätze mit Uhrzeit.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>The calls' times give only the hour, so {what} cannot tell how long help took. Choose a field with the exact time of the call, or one with the duration.</source>
      <translation>Die Zeiten der Einsätze nennen nur die Stunde, daher kann {what} nicht zeigen, wie lange die Hilfe brauchte. Wählen Sie ein Feld mit der genauen Zeit des Notrufs oder eines mit der Dauer.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} and the calls' times do not both have seconds. If these were cut off, all response times are half a minute off.</source>
      <translation>{what} und die Zeiten der Einsätze haben nicht beide Sekunden. Wurden diese abgeschnitten, liegen alle Eintreffzeiten um eine halbe Minute daneben.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".</source>
      <translation>{what} enthält in {count:,} Zeile(n) {code:g}, was als „unbekannt“ gewertet wurde.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds times of day, but the calls have only dates. Choose an "Incident date" that has the time too, or a field with the duration.</source>
      <translation>{what} enthält Uhrzeiten, die Einsätze haben aber nur ein Datum. Wählen Sie ein „Einsatzdatum“, das auch die Uhrzeit enthält, oder ein Feld mit der Dauer.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/months.py" />
      <source>{what}: "{name}" is month {one} in one language and month {other} in another. Write the dates as 2023-12-31.</source>
      <translation>{what}: „{name}“ ist in einer Sprache Monat {one} und in einer anderen Monat {other}. Schreiben Sie die Datumsangaben als 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} could not be read beyond line {line:,}. Check that it is still there and that nothing is writing to it, then run again.</source>
      <translation>{file} ließ sich nur bis Zeile {line:,} lesen. Prüfen Sie, dass die Datei noch da ist und nichts in sie schreibt, und starten Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} opens a quote that it does not close, on or soon after line {line}. Remove that quotation mark.</source>
      <translation>{file} öffnet in oder kurz nach Zeile {line} ein Anführungszeichen, das nicht geschlossen wird. Entfernen Sie dieses Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} does not say how its letters are encoded, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} nennt keine Zeichenkodierung und wurde als {encoding} gelesen. Sehen Namen falsch aus, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which could be {small:g} or {large:g}, and the other values do not settle it. Save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} enthält „{example}“, was {small:g} oder {large:g} sein kann, und die übrigen Werte klären das nicht. Speichern Sie die Zahlen ohne Tausendertrennzeichen und mit Dezimalpunkt.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which was read as {value:g}. If that is wrong, save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} enthält „{example}“, was als {value:g} gelesen wurde. Ist das falsch, speichern Sie die Zahlen ohne Tausendertrennzeichen und mit Dezimalpunkt.</translation>
    </message>
    <message>
      <location filename="../core/text/spreadsheets.py" />
      <source>Row {row} of {what} has more cells than the header has names. Put quotes around values that hold the separator, or save the table as XLSX.</source>
      <translation>Zeile {row} von {what} hat mehr Zellen, als die Kopfzeile Namen hat. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen oder speichern Sie die Tabelle als XLSX.</translation>
    </message>
    <message>
      <location filename="../core/text/workbooks.py" />
      <source>The dates and times in {file} cannot be read. Open it and save it again, as XLSX or CSV.</source>
      <translation>Die Datums- und Zeitangaben in {file} sind nicht lesbar. Öffnen Sie die Datei, und speichern Sie sie erneut als XLSX oder CSV.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>There are {count:,} stations. Give 1 to {most:,}, and check that the layer is the right one.</source>
      <translation>Es gibt {count:,} Wachen. Geben Sie 1 bis {most:,} an und prüfen Sie, ob es der richtige Layer ist.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Turnout time must be 0 to {most} minutes, not seconds.</source>
      <translation>Die Ausrückezeit muss 0 bis {most} Minuten betragen, nicht Sekunden.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.</source>
      <translation>„{what}“ ist {value:g}. Geben Sie eine Zahl von {least:g} bis {most:g} ein.</translation>
    </message>
  </context>
</TS>
