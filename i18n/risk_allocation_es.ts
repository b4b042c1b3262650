<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <context>
    <name>RiskAllocation</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Planning</source>
      <translation>Planificación</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Single steps</source>
      <translation>Pasos sueltos</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Try it out</source>
      <translation>Para probar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>The computer ran out of memory. Use fewer incidents, or larger cells.</source>
      <translation>El equipo se quedó sin memoria. Use menos incidentes o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report: {file}</source>
      <translation>Informe: {file}</translation>
    </message>
    <message>
      <location filename="../algorithms/installation.py" />
      <source>Finish the installation</source>
      <translation>Terminar la instalación</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>This QGIS lacks the Python package {name}.</source>
      <translation>A este QGIS le falta el paquete de Python {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>The Python package {name} in this QGIS does not load ({cause}).</source>
      <translation>El paquete de Python {name} de este QGIS no se carga ({cause}).</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
      <translation>Ejecute esto en OSGeo4W Shell y reinicie QGIS: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Some macOS installers have this fault, so try another release of QGIS. Or run this in Terminal, then restart QGIS: {command}</source>
      <translation>Algunos instaladores de macOS tienen este fallo, así que pruebe otra versión de QGIS. O ejecute esto en Terminal y reinicie QGIS: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Install it, then restart QGIS. On Debian or Ubuntu, run: {command}</source>
      <translation>Instálelo y reinicie QGIS. En Debian o Ubuntu, ejecute: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Title of the report</source>
      <translation>Título del informe</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The place or study that the report is about. Left empty, the layers tell the place.</source>
      <translation>El lugar o estudio del que trata el informe. Si se deja vacío, el lugar se deduce de las capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The width of a raster cell on the ground. Left empty, a fitting one is chosen.</source>
      <translation>El ancho de una celda ráster sobre el terreno. Si se deja vacío, se elige uno adecuado.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>"{name}" takes a whole number.</source>
      <translation>"{name}" requiere un número entero.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Write "{name}" as a date such as 2023-12-31.</source>
      <translation>Escriba "{name}" como una fecha del tipo 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Cancelled. No output was kept.</source>
      <translation>Cancelado. No se conservó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>Risk Allocation</source>
      <translation>Risk Allocation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>A polygon layer</source>
      <translation>Una capa de polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" lies {km:,.0f} km outside the area that its CRS, {crs}, is meant for. Feet and metres may be mixed up, or X and Y swapped. Choose the right CRS with "Assign projection", or for a table as "CRS of tables" (TABLE_CRS).</source>
      <translation>"{layer}" queda {km:,.0f} km fuera del área para la que está pensado su SRC, {crs}. Puede que se confundan pies y metros, o que X e Y estén al revés. Elija el SRC correcto con "Asignar proyección" o, para una tabla, en "SRC de las tablas" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its coordinates are in, with "Assign projection".</source>
      <translation>"{layer}" no tiene SRC, así que se desconoce su lugar en la Tierra. Dele el de sus coordenadas con "Asignar proyección".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped (run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").</source>
      <translation>{what} tiene coordenadas que no encajan en su SRC, {crs}. O bien X e Y están al revés (ejecute "Cambiar las coordenadas X e Y"), o bien el SRC es incorrecto (ejecute "Asignar proyección").</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any stray polygon, check its CRS, or plan one region at a time.</source>
      <translation>"{layer}" mide unos {km:,.0f} km de lado a lado, y el límite es de {most:,} km. Quite cualquier polígono suelto, revise su SRC o planifique región por región.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>"{layer}" must hold {wanted}, but holds {found}. Choose another layer.</source>
      <translation>"{layer}" debe contener {wanted}, pero contiene {found}. Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>no geometry</source>
      <translation>filas sin geometría</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded response time</source>
      <translation>Tiempo de respuesta registrado</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>How long the first vehicle took, or when it arrived. With it, the times are learnt from your records and tested on them; without, they are assumed.</source>
      <translation>Cuánto tardó el primer vehículo, o cuándo llegó. Con él, los tiempos se aprenden de sus registros y se comprueban con ellos; sin él, se suponen.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Station that arrived first</source>
      <translation>Parque que llegó primero</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Its name or number, or that of its vehicle: E07 finds station 7.</source>
      <translation>Su nombre o número, o el de su vehículo: E07 corresponde al parque 7.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Unit of the times</source>
      <translation>Unidad de los tiempos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For a recorded response time that is a bare number.</source>
      <translation>Para un tiempo de respuesta registrado que sea solo un número.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The minutes for which the call kept a vehicle, or when that was free again.</source>
      <translation>Los minutos que el aviso ocupó un vehículo, o cuándo volvió a quedar libre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded busy time</source>
      <translation>Tiempo de ocupación registrado</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Minutes that an incident keeps a vehicle busy</source>
      <translation>Minutos que un incidente ocupa un vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For calls with no recorded busy time.</source>
      <translation>Para los avisos sin tiempo de ocupación registrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Vehicles sent</source>
      <translation>Vehículos enviados</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Without it, one for each call, or for each row with its "Incident number".</source>
      <translation>Sin este campo, uno por aviso, o por cada fila con su "Número de incidente".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>from most to least urgent: {names}</source>
      <translation>de más a menos urgente: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The calls cover {hours:,.0f} of the week's 168 hours. Busy shares are of those.</source>
      <translation>Los avisos abarcan {hours:,.0f} de las 168 horas de la semana. La ocupación se calcula sobre ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such counts include reliefs and neighbours, so each is replayed with {most:,}.</source>
      <translation>{count:,} aviso(s) tuvieron más de {most:,} vehículos, y hasta {largest:,.0f}. Esas cifras incluyen relevos y servicios vecinos, así que cada uno se simula con {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is left out for {count:,} of {runs:,} runs: {reasons}.</source>
      <translation>{what} se omite en {count:,} de {runs:,} movilizaciones: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{known:,} of {count:,} calls have a recorded response time.</source>
      <translation>{known:,} de {count:,} avisos tienen un tiempo de respuesta registrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} gives under half a minute at {count:,} calls, which lowers all times. Check that it does not mix minutes and seconds, and filter out calls that a crew came across.</source>
      <translation>{what} da menos de medio minuto en {count:,} avisos, lo que rebaja todos los tiempos. Compruebe que no mezcla minutos y segundos, y excluya los avisos con los que una dotación se topó por el camino.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.</source>
      <translation>{what} está vacío o es imposible en {count:,} fila(s), a las que se asignan {usual:g} minutos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>A call keeps a vehicle for {mean:,.0f} minutes on average.</source>
      <translation>Un aviso ocupa un vehículo {mean:,.0f} minutos de media.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} holds no number above 0. Choose another field.</source>
      <translation>{what} no contiene ningún número mayor que 0. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.</source>
      <translation>{what} está vacío o es menor que 1 en {count:,} aviso(s), que reciben un vehículo por fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the service area are left out.</source>
      <translation>Incidentes pasados, como puntos o como tabla CSV o XLSX con coordenadas. Se excluyen los que quedan fuera del ámbito de servicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Incidents</source>
      <translation>Incidentes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Use only incidents where</source>
      <translation>Usar solo los incidentes en que</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>An expression that picks an incident type, or the hours of a shift.</source>
      <translation>Una expresión que selecciona un tipo de incidente, o las horas de un turno.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/run_table.py" />
      <source>Incident weight</source>
      <translation>Peso del incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>How much each incident counts, such as the units sent. Without it, each counts 1.</source>
      <translation>Cuánto cuenta cada incidente, por ejemplo las unidades enviadas. Sin él, cada uno cuenta 1.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Incident number</source>
      <translation>Número de incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>For records with a row per unit sent: rows that share a value are one incident.</source>
      <translation>Para registros con una fila por unidad enviada: las filas con el mismo valor son un solo incidente.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>This needs the date of each incident. Choose it as "{name}" ({key}).</source>
      <translation>Para esto hace falta la fecha de cada incidente. Elíjala en "{name}" ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>left out by the filter</source>
      <translation>excluido(s) por el filtro</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the days chosen</source>
      <translation>fuera de los días elegidos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty or unreadable date</source>
      <translation>con fecha vacía o ilegible</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>without a location</source>
      <translation>sin ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty, negative or unreadable weight</source>
      <translation>con peso vacío, negativo o ilegible</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>of weight 0</source>
      <translation>de peso 0</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>at (0, 0), in place of a location</source>
      <translation>en (0, 0), en vez de una ubicación</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the service area</source>
      <translation>fuera del ámbito de servicio</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>When each incident happened, as a date, a date and time, or text.</source>
      <translation>Cuándo ocurrió cada incidente, como fecha, fecha y hora, o texto.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>With it, risk is per year; without, for the whole period.</source>
      <translation>Con ella, el riesgo es anual; sin ella, de todo el periodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incident date</source>
      <translation>Fecha del incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>First day</source>
      <translation>Primer día</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents before this day.</source>
      <translation>Excluye los incidentes anteriores a este día.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Last day</source>
      <translation>Último día</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents after this day.</source>
      <translation>Excluye los incidentes posteriores a este día.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Order of day and month</source>
      <translation>Orden de día y mes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>How to read a text date such as 01/02/2023.</source>
      <translation>Cómo leer una fecha de texto como 01/02/2023.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Detect from the whole column</source>
      <translation>Detectar con toda la columna</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Day first</source>
      <translation>Primero el día</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Month first</source>
      <translation>Primero el mes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Years covered</source>
      <translation>Años abarcados</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is divided by this. Left empty, it follows from the incidents' dates.</source>
      <translation>El riesgo se divide por este valor. Si se deja vacío, se deduce de las fechas de los incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" ({start}) is after "Last day" ({end}). Swap them.</source>
      <translation>"Primer día" ({start}) es posterior a "Último día" ({end}). Intercámbielos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" and "Last day" need dates. Choose an "Incident date".</source>
      <translation>"Primer día" y "Último día" necesitan fechas. Elija una "Fecha del incidente".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Some incidents are dated in the future, up to {last}. A two-digit year is read last, as in 31-12-23: if yours comes first, write it with four digits.</source>
      <translation>Algunos incidentes tienen fecha futura, hasta el {last}. Un año de dos cifras se lee al final, como en 31-12-23: si el suyo va primero, escríbalo con cuatro cifras.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the year, so whole years are counted.</source>
      <translation>Las fechas solo dan el año, así que se cuentan años enteros.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the month, so whole months are counted.</source>
      <translation>Las fechas solo dan el mes, así que se cuentan meses enteros.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is for the whole period, as neither dates nor years were given.</source>
      <translation>El riesgo es de todo el periodo, pues no se indicaron fechas ni años.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years.</source>
      <translation>El riesgo es anual, sobre {years:.2f} años.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years, from {first} to {last}.</source>
      <translation>El riesgo es anual, sobre {years:.2f} años, del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The period runs from {first} to {last}, but nearly all incidents lie between {early} and {late}, so yearly figures may be far too low. Set "First day" and "Last day" to the days that the records cover.</source>
      <translation>El periodo va del {first} al {last}, pero casi todos los incidentes caen entre el {early} y el {late}, así que las cifras anuales pueden quedarse muy cortas. Ajuste "Primer día" y "Último día" a los días que abarcan los registros.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>There are no incidents in: {gaps}. If records are missing there, yearly figures are too low: add them, or set "Years covered" to {years:.3g}.</source>
      <translation>No hay incidentes en: {gaps}. Si ahí faltan registros, las cifras anuales se quedan cortas: añádalos, o ponga "Años abarcados" en {years:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incidents go from {before:,} in the year before {day} to {after:,} in the year after. If the way of recording changed, yearly figures mix the two: set "First day" to that day, or filter on the types that were always recorded.</source>
      <translation>Los incidentes pasan de {before:,} en el año anterior al {day} a {after:,} en el año posterior. Si cambió la forma de registrar, las cifras anuales mezclan ambas: ponga "Primer día" en ese día, o filtre por los tipos que siempre se registraron.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The incidents cover only {first} to {last}, so one season stands for the whole year. Use a full year of records if you can. If these are all of a year's incidents, set "Years covered" to 1.</source>
      <translation>Los incidentes solo abarcan del {first} al {last}, así que una temporada representa todo el año. Si puede, use un año completo de registros. Si son todos los incidentes de un año, ponga "Años abarcados" en 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} holds no date that can be read; its first row has "{example}". Choose a field with dates such as 2023-12-31.</source>
      <translation>{what} no contiene ninguna fecha legible; su primera fila tiene "{example}". Elija un campo con fechas como 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{what} holds no time of day. Use a field that does.</source>
      <translation>{what} no contiene la hora. Use un campo que la tenga.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>Rows with the same place and moment are taken for one call.</source>
      <translation>Las filas con el mismo lugar y momento se toman como un solo aviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{count:,} row(s) hold several points; each counts as an incident.</source>
      <translation>{count:,} fila(s) contienen varios puntos; cada uno cuenta como un incidente.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>The {rows:,} rows describe {count:,} incidents.</source>
      <translation>Las {rows:,} filas describen {count:,} incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} is empty in {count:,} row(s); each counts as an incident of its own.</source>
      <translation>{what} está vacío en {count:,} fila(s); cada una cuenta como un incidente aparte.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose the call's number as "Incident number" (ID_FIELD).</source>
      <translation>Si cada una es una unidad enviada, elija el número del aviso como "Número de incidente" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).</source>
      <translation>Si cada una es una unidad enviada, elija "{field}" como "Número de incidente" (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.</source>
      <translation>Cerca del {share:.0%} de las filas repiten el aviso de otra, pero cada una cuenta como un incidente.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so too few incidents may be counted. Choose a field that no two calls share. If the numbers restart each year, add the year to them.</source>
      <translation>{what} une {count:,} fila(s) a un incidente que está a kilómetros o semanas de distancia, así que quizá se cuenten incidentes de menos. Elija un campo que no se repita entre avisos. Si la numeración se reinicia cada año, añádale el año.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} incidentes ({share:.0%}) están en un mismo punto, X {x:.9g}, Y {y:.9g}. Si ahí se pusieron las direcciones desconocidas, eso atrae vehículos: exclúyalos con un filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, which the log gives. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} incidentes ({share:.0%}) están en un mismo punto, que indica el registro. Si allí se pusieron las direcciones desconocidas, atrae a los vehículos: exclúyalos con el filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Find the columns that are not chosen</source>
      <translation>Buscar las columnas no elegidas</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Finds the date, the call's number, the units and their times by the columns' names and values. The log says which column was taken for what.</source>
      <translation>Halla la fecha, el número de aviso, las unidades y sus tiempos por los nombres y valores de las columnas. El registro indica para qué se usó cada columna.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>Field "{field}" of "{layer}"</source>
      <translation>El campo "{field}" de "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Several columns could be "{role}": {fields}.</source>
      <translation>Varias columnas podrían ser "{role}": {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Rename the right one to "{name}".</source>
      <translation>Cambie el nombre de la correcta a "{name}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one in "Read a dispatch export" ({key}), and use its output here.</source>
      <translation>Elija la correcta en "Leer una exportación de avisos" ({key}), y use aquí su salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one as "{name}" ({key}).</source>
      <translation>Elija la correcta en "{name}" ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Role</source>
      <translation>Función</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Read as</source>
      <translation>Leída como</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{role}: column "{name}"</source>
      <translation>{role}: columna "{name}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{what} was taken for "{role}" by its values alone. Check that.</source>
      <translation>{what} se tomó como "{role}" solo por sus valores. Compruébelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{count:,} row(s) tell of the same run as another, and join it.</source>
      <translation>{count:,} fila(s) describen la misma movilización que otra, y se unen a ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} is taken for the type of unit, but changes from one run of a unit to the next. If it is the type of call, rename it.</source>
      <translation>{what} se toma como el tipo de unidad, pero cambia entre movilizaciones de una misma unidad. Si es el tipo de aviso, cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} holds the drive alone, so all times leave out the turnout before it.</source>
      <translation>{what} solo contiene el trayecto, así que todos los tiempos omiten el tiempo de salida previo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>"{field}" is not used. {cause}</source>
      <translation>"{field}" no se usa. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>No moment of the call itself was found, so all times count from "{field}".</source>
      <translation>No se halló el momento del aviso en sí, así que todos los tiempos cuentan desde "{field}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>None of the {count:,} incidents can be used: {reasons}. {advice}</source>
      <translation>No se puede usar ninguno de los {count:,} incidentes: {reasons}. {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Check the filter, the dates and the fields chosen.</source>
      <translation>Revise el filtro, las fechas y los campos elegidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Using {used:,} of {count:,} incidents.</source>
      <translation>Se usan {used:,} de {count:,} incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{count:,} incident(s) are {reason}.</source>
      <translation>Hay {count:,} incidente(s) {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Skipped {count:,} incident(s) {reason}</source>
      <translation>Se omitieron {count:,} incidente(s) {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{text}: row {rows}</source>
      <translation>{text}: fila {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Most incidents were skipped: {skipped:,} of {count:,}. The result rests on the other {used:,}. {cause}</source>
      <translation>Se omitió la mayoría de los incidentes: {skipped:,} de {count:,}. El resultado se basa en los otros {used:,}. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names none of the stations. It holds: {values}. The stations are: {names}. Choose the matching "Station name", or leave this field out.</source>
      <translation>{what} no nombra ninguno de los parques. Contiene: {values}. Los parques son: {names}. Elija el "Nombre del parque" que corresponda, o prescinda de este campo.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>nothing</source>
      <translation>nada</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} is matched to the stations: "{value}" is {station}.</source>
      <translation>{what} se asocia a los parques: "{value}" es {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names no known station in {count:,} row(s): {values}.</source>
      <translation>{what} no nombra ningún parque conocido en {count:,} fila(s): {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Station that arrived first" is not used without a "Recorded response time".</source>
      <translation>"Parque que llegó primero" no se usa sin un "Tiempo de respuesta registrado".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Vehicles today" must be those of the calls' period, or the times come out wrong.</source>
      <translation>Los "Vehículos actuales" deben ser los del periodo de los avisos, o los tiempos saldrán mal.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have no vehicles today, yet came first at {count:,} call(s): {names}.</source>
      <translation>Estos parques no tienen vehículos hoy, pero llegaron primero a {count:,} aviso(s): {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have vehicles today, yet never came first: {names}.</source>
      <translation>Estos parques tienen vehículos hoy, pero nunca llegaron primero: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Only if the units and their times are in a second table, with a row for each unit sent and the call's number.</source>
      <translation>Solo si las unidades y sus tiempos están en una segunda tabla, con una fila por unidad enviada y el número de aviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Units sent</source>
      <translation>Unidades enviadas</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>It is not clear which column of "{layer}" has the numbers of "{field}". Rename the right one to "call".</source>
      <translation>No está claro qué columna de "{layer}" tiene los números de "{field}". Cambie el nombre de la correcta a "call".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} holds none of the calls' numbers. It has {theirs}, and the calls {ours}. Give the two tables for the same period.</source>
      <translation>{what} no contiene ninguno de los números de aviso. Tiene {theirs}, y los avisos {ours}. Indique las dos tablas para el mismo periodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>The two tables are joined by the call's number, but no column has that.</source>
      <translation>Las dos tablas se unen por el número de aviso, pero ninguna columna lo tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} gives one number to several calls, so the tables cannot be joined. If the numbers restart each year, add the year to them.</source>
      <translation>{what} da un mismo número a varios avisos, así que las tablas no pueden unirse. Si la numeración se reinicia cada año, añádale el año.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{joined:,} of the {rows:,} rows of "{layer}" belong to the calls in use. {without:,} call(s) have no row there.</source>
      <translation>{joined:,} de las {rows:,} filas de "{layer}" corresponden a los avisos usados. {without:,} aviso(s) no tienen fila allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One point per station, or a table with their coordinates. The output keeps these rows, with their attributes.</source>
      <translation>Un punto por parque, o una tabla con sus coordenadas. La salida conserva estas filas, con sus atributos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>A point per station, or a table with their coordinates: each then serves the places nearest to it. Or polygons: your own districts, or catchments by travel time.</source>
      <translation>Un punto por parque, o una tabla con sus coordenadas: cada uno atiende entonces los lugares que le quedan más cerca. O polígonos: sus propios distritos, o áreas de actuación por tiempo de viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Stations</source>
      <translation>Parques</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The ground that the service covers. Several polygons count as one area.</source>
      <translation>El territorio que cubre el servicio. Varios polígonos cuentan como un solo ámbito.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Left empty, it is the districts, or is drawn around incidents and stations.</source>
      <translation>Si se deja vacío, son los distritos, o se traza alrededor de incidentes y parques.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Service area</source>
      <translation>Ámbito de servicio</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One polygon per station: your own districts, or catchments drawn by this plugin. Together they are the service area.</source>
      <translation>Un polígono por parque: sus propios distritos, o áreas de actuación trazadas por este complemento. Juntos forman el ámbito de servicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Catchments</source>
      <translation>Áreas de actuación</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y coordinates" on the one that is out of place.</source>
      <translation>X e Y parecen estar al revés en "{layer}" o en el ámbito. Ejecute "Cambiar las coordenadas X e Y" en la capa que esté fuera de lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign projection" on the layer whose CRS is wrong.</source>
      <translation>"{layer}" declara el SRC {crs}, pero sus coordenadas encajan en {other}. Ejecute "Asignar proyección" en la capa cuyo SRC sea incorrecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{slip} in "{layer}" or in the area. Correct the coordinates, or the CRS, of the one that is out of place.</source>
      <translation>{slip} en "{layer}" o en el ámbito. Corrija las coordenadas, o el SRC, de la capa que esté fuera de sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Compruebe que las capas cubren el mismo lugar y que cada una tiene el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" lies about {km:,.0f} km away.</source>
      <translation>"{layer}" está a unos {km:,.0f} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Feet and metres seem to be mixed up</source>
      <translation>Parece que se confunden pies y metros</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>West or south seems to lack its minus</source>
      <translation>Parece faltar el signo menos del oeste o del sur</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The numbers seem to be millionths of a degree</source>
      <translation>Los números parecen ser millonésimas de grado</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Skipped {count:,} row(s) of "{layer}" with no polygon.</source>
      <translation>Se omitieron {count:,} fila(s) de "{layer}" sin polígono.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These rows cover no ground, so have no risk: {rows}.</source>
      <translation>Estas filas no cubren terreno, así que no tienen riesgo: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have several points each. Keep one, or run "Centroids" first:</source>
      <translation>Estos parques tienen varios puntos cada uno. Deje uno, o ejecute antes "Centroides":</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>No station lies in or near the service area. {cause}</source>
      <translation>No hay ningún parque en el ámbito de servicio ni cerca de él. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations' coordinates do not fit the layer's CRS. Correct them:</source>
      <translation>Las coordenadas de estos parques no encajan en el SRC de la capa. Corríjalas:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These polygons have corners that are not numbers. Redraw them:</source>
      <translation>Estos polígonos tienen vértices que no son números. Vuelva a dibujarlos:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" holds no polygon. Choose another layer.</source>
      <translation>"{layer}" no contiene ningún polígono. Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{crs} is not true to scale here, so a local projection is used to measure.</source>
      <translation>{crs} no conserva aquí la escala, así que se mide con una proyección local.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Repaired {count:,} invalid polygon(s) of "{layer}".</source>
      <translation>Se repararon {count:,} polígono(s) no válido(s) de "{layer}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" is only a few metres across. If its coordinates are degrees, give it the right CRS with "Assign projection".</source>
      <translation>"{layer}" solo mide unos metros de lado a lado. Si sus coordenadas son grados, dele el SRC correcto con "Asignar proyección".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have no location, and leaving them out would change the plan. Give them one, or filter them out:</source>
      <translation>Estos parques no tienen ubicación, y excluirlos cambiaría el plan. Deles una, o exclúyalos con un filtro:</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>X or longitude</source>
      <translation>X o longitud</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, X first.</source>
      <translation>Solo si no se detecta automáticamente. O un campo con ambos números, primero X.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Y or latitude</source>
      <translation>Y o latitud</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, Y first.</source>
      <translation>Solo si no se detecta automáticamente. O un campo con ambos números, primero Y.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>CRS of tables</source>
      <translation>SRC de las tablas</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the CRS of another input if that puts them in its place.</source>
      <translation>Para las coordenadas de una tabla. Si se deja vacío, los grados son WGS 84, y otros números toman el SRC de otra entrada si así caen en el mismo lugar que ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{share:.0%} of the rows of "{layer}" have no place, but may have one in {fields}.</source>
      <translation>El {share:.0%} de las filas de "{layer}" no tiene ubicación, pero quizá la tenga en {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>In "{layer}", {fuller} place {share:.0%} more of the rows than {fields}, but their CRS is unknown. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>En "{layer}", {fuller} ubican un {share:.0%} más de las filas que {fields}, pero se desconoce su SRC. Elíjalo en "SRC de las tablas" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" has different places in {one} and in {other}.</source>
      <translation>"{layer}" tiene lugares distintos en {one} y en {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" is a table in which no coordinates were found. Is it the right layer, or sheet? Its fields are: {names}.</source>
      <translation>"{layer}" es una tabla en la que no se encontraron coordenadas. ¿Es la capa o la hoja correcta? Sus campos son: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). Choose a field that holds both only for the one that comes first.</source>
      <translation>Elija los campos como "X o longitud" (X_FIELD) e "Y o latitud" (Y_FIELD). Si un campo contiene ambas, elíjalo solo para la que va primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Give it one pair of columns called "longitude" and "latitude", or "x" and "y".</source>
      <translation>Dele un solo par de columnas llamadas "longitude" y "latitude", o "x" e "y".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{fields} of "{layer}"</source>
      <translation>{fields} de "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"unit" is empty. Give every vehicle a name.</source>
      <translation>"unit" está vacío. Dé un nombre a cada vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>people</source>
      <translation>personas</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>a share</source>
      <translation>una proporción</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has no field "{field}", only: {names}. A fleet table takes unit, type and station, and may have crew, hours, turnout and available.</source>
      <translation>"{layer}" no tiene el campo "{field}", solo: {names}. Una tabla de flota lleva unit, type y station, y puede tener crew, hours, turnout y available.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has {count:,} rows, and may have {most:,}. Give a row for each vehicle, not for each run.</source>
      <translation>"{layer}" tiene {count:,} filas, y admite {most:,}. Indique una fila por vehículo, no por movilización.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, above 0 and up to {most}, or leave it empty.</source>
      <translation>"{field}" es "{value}". Indique {what}, por encima de 0 y hasta {most}, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, from 0 to {most}, or leave it empty.</source>
      <translation>"{field}" es "{value}". Indique {what}, de 0 a {most}, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Row {row} of "{layer}": {problem}</source>
      <translation>Fila {row} de "{layer}": {problem}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>there is no station "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>no existe el parque "{value}". Déjelo vacío, o indique uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit is on duty in row {row} too ({hours}). Give its rows hours that do not overlap, or give each vehicle a name of its own.</source>
      <translation>la misma unidad también está de servicio en la fila {row} ({hours}). Dé a sus filas horarios que no se solapen, o dé a cada vehículo un nombre propio.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>always</source>
      <translation>siempre</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit has the type "{type}" in row {row}. Give all of its rows the same type.</source>
      <translation>la misma unidad tiene el tipo "{type}" en la fila {row}. Dé el mismo tipo a todas sus filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Some districts have the same "{field}", yet each counts as a station of its own. To join them, choose that field as "Station name" (NAME_FIELD).</source>
      <translation>Algunos distritos tienen el mismo "{field}", pero cada uno cuenta como un parque aparte. Para unirlos, elija ese campo como "Nombre del parque" (NAME_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Merged {districts:,} districts into {count:,} stations, by name.</source>
      <translation>Se unieron {districts:,} distritos en {count:,} parques, por nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>These fields are left empty where a station's districts differ: {fields}.</source>
      <translation>Estos campos quedan vacíos donde los distritos de un parque difieren: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>The districts of {station} differ in "{field}": {values}. Give each of them the figure for the whole station, or fill in just one.</source>
      <translation>Los distritos de {station} difieren en "{field}": {values}. Ponga en cada uno la cifra de todo el parque, o rellene solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" and "Stations" are the same layer. Choose your past calls as "Incidents", and your stations as "Stations".</source>
      <translation>"Incidentes" y "Parques" son la misma capa. Elija sus avisos pasados como "Incidentes" y sus parques como "Parques".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem to be the wrong way round: swap them.</source>
      <translation>"Parques" tiene {stations:,} filas, e "Incidentes" solo {incidents:,}. Parecen estar al revés: intercámbielos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right layer, and not the stations?</source>
      <translation>"Incidentes" solo contiene {count:,} para {catchments:,} áreas de actuación. ¿Es la capa correcta, y no la de los parques?</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, such as 52.3731.</source>
      <translation>Todas las coordenadas de "{layer}" están vacías o son ilegibles. Escríbalas como números, por ejemplo 52.3731.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), may be millionths of a degree. If so, divide them by a million. Else choose "CRS of tables" (TABLE_CRS).</source>
      <translation>Las coordenadas de "{layer}", como ({x:.10g}, {y:.10g}), pueden ser millonésimas de grado. Si es así, divídalas por un millón. Si no, elija el "SRC de las tablas" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and no other layer shows which CRS they are in. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>Las coordenadas de "{layer}", como ({x:.10g}, {y:.10g}), no son grados, y ninguna otra capa indica en qué SRC están. Elíjalo en "SRC de las tablas" (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.</source>
      <translation>En "{layer}", cualquiera de los números de ({x:.10g}, {y:.10g}) podría ser la X o longitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", X is read from "{x}" and Y from "{y}".</source>
      <translation>En "{layer}", X se lee de "{x}" e Y de "{y}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", "{field}" is read as ({order}).</source>
      <translation>En "{layer}", "{field}" se lee como ({order}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{layer}" is taken to be in {crs}.</source>
      <translation>Se supone que "{layer}" está en {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" only fit as degrees when divided by {unit:,.0f}, so they were.</source>
      <translation>Las coordenadas de "{layer}" solo encajan como grados al dividirlas por {unit:,.0f}, así que se dividieron.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>West or south has no minus in "{layer}", so it was given one.</source>
      <translation>El oeste o el sur no lleva signo menos en "{layer}", así que se le añadió.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>X and Y of "{layer}" only fit when swapped, so they were.</source>
      <translation>X e Y de "{layer}" solo encajan al revés, así que se intercambiaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.</source>
      <translation>"{crs}" no es un SRC que QGIS conozca. Escriba uno como EPSG:28992.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>The polygons of "{layer}" are taken as buildings, each a site.</source>
      <translation>Los polígonos de "{layer}" se toman como edificios, cada uno un emplazamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out any that are not, such as a training site.</source>
      <translation>Estas filas de "{layer}" no tienen nombre, pero cuentan como parques: {rows}. Excluya las que no lo sean, como un campo de prácticas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>A call is on time if the first vehicle arrives within so many minutes of it.</source>
      <translation>Un aviso se atiende a tiempo si el primer vehículo llega en estos minutos como máximo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Target (minutes)</source>
      <translation>Tiempo objetivo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Wards or districts to report by. Without them, each of today's stations has a zone.</source>
      <translation>Barrios o distritos por los que desglosar. Sin ellos, cada parque actual tiene una zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Each zone's target (minutes)</source>
      <translation>Tiempo objetivo de cada zona (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Where it is empty, the general target holds.</source>
      <translation>Donde está vacío, rige el tiempo objetivo general.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>zone {number}</source>
      <translation>zona {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>No call lies in any of the "{layer}". Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Ningún aviso cae dentro de "{layer}". Compruebe que las capas cubren el mismo lugar y que cada una tiene el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>{count:,} call(s) lie in no zone, and count only in the totals.</source>
      <translation>{count:,} aviso(s) no caen en ninguna zona, y solo cuentan en los totales.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The road network, as lines. An OpenStreetMap layer needs no further settings.</source>
      <translation>La red viaria, como líneas. Una capa de OpenStreetMap no necesita más ajustes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Without it, vehicles go in a straight line.</source>
      <translation>Sin ella, los vehículos van en línea recta.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The speed on each road, such as 50 or "25 mph".</source>
      <translation>La velocidad en cada vía, como 50 o "25 mph".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed field (km/h)</source>
      <translation>Campo de velocidad (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for forward direction</source>
      <translation>Valor para el sentido directo</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way as they are drawn.</source>
      <translation>Marca las vías de sentido único tal como están dibujadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for backward direction</source>
      <translation>Valor para el sentido inverso</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way the other way.</source>
      <translation>Marca las vías de sentido único contrario al dibujado.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for both directions</source>
      <translation>Valor para ambos sentidos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks two-way roads.</source>
      <translation>Marca las vías de doble sentido.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default speed (km/h)</source>
      <translation>Velocidad predeterminada (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads whose speed is missing or unreadable, or all if the layer has none.</source>
      <translation>Para las vías sin velocidad o con una ilegible, o para todas si la capa no la tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Direction field</source>
      <translation>Campo de sentido</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks one-way streets. They count on the way out from the station.</source>
      <translation>Marca las calles de sentido único. Cuentan en el trayecto de ida desde el parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default direction</source>
      <translation>Sentido predeterminado</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads that have none of the three values.</source>
      <translation>Para las vías que no tienen ninguno de los tres valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Forward direction</source>
      <translation>Sentido directo</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Backward direction</source>
      <translation>Sentido inverso</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Both directions</source>
      <translation>Ambos sentidos</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Topology tolerance (m)</source>
      <translation>Tolerancia de topología (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Vertices this close count as a junction. It mends lines that just miss.</source>
      <translation>Los vértices así de próximos cuentan como un cruce. Une las líneas que casi se tocan.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed off the roads (km/h)</source>
      <translation>Velocidad fuera de las vías (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>From a station to its nearest road, and from a road to the place.</source>
      <translation>De un parque a su vía más cercana, y de una vía al lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>QGIS left out {count:,} road(s) whose geometry it cannot read.</source>
      <translation>QGIS excluyó {count:,} vía(s) cuya geometría no puede leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>No road lies in the service area. {cause}</source>
      <translation>No hay ninguna vía en el ámbito de servicio. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Skipped {count:,} road(s), or parts of them, without a location.</source>
      <translation>Se omitieron {count:,} vía(s), o partes de ellas, sin ubicación.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>"{value}" is filled in, but "{field}" is not. Choose the field that holds the value, or clear the value.</source>
      <translation>Se ha rellenado "{value}", pero no "{field}". Elija el campo que contiene el valor, o borre el valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are driven at {speed:g} km/h.</source>
      <translation>Todas las vías se recorren a {speed:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>no class</source>
      <translation>sin clase</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.</source>
      <translation>Ninguna línea de "{layer}" es transitable: {kinds}. Elija una capa con las calles.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>The roads are read as OpenStreetMap data.</source>
      <translation>Las vías se leen como datos de OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Left out {count:,} line(s) that cannot be driven: {kinds}.</source>
      <translation>Se excluyeron {count:,} línea(s) no transitable(s): {kinds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are motorways, bridges or tunnels, so stations and places join them anywhere. Use a layer that has the streets too.</source>
      <translation>Todas las vías son autopistas, puentes o túneles, así que parques y lugares acceden a ellas por cualquier punto. Use una capa que incluya también las calles.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.</source>
      <translation>A {count:,} autopista(s), puente(s) y túnel(es) solo se accede por los enlaces.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{what} is read as miles per hour.</source>
      <translation>{what} se lee en millas por hora.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.</source>
      <translation>{count:,} vía(s) no tienen velocidad o la tienen ilegible, y toman {speed:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} of {all:,} roads are driven at their speed limit.</source>
      <translation>{count:,} de {all:,} vías se recorren a su límite de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Without a limit, km/h are assumed: {speeds}.</source>
      <translation>Sin límite, se suponen estos km/h: {speeds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have none of the direction values, and take the default.</source>
      <translation>{count:,} vía(s) no tienen ninguno de los valores de sentido, y toman el predeterminado.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) are one-way.</source>
      <translation>{count:,} vía(s) son de sentido único.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>in rows with more cells than the header</source>
      <translation>en filas con más celdas que el encabezado</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>whose coordinates QGIS cannot read</source>
      <translation>cuyas coordenadas QGIS no puede leer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The connection was lost, or the data changed or is damaged. Check it, add the layer again, and run again.</source>
      <translation>Al leer "{layer}" se obtuvieron {done:,} filas y se esperaban {expected:,}. Se perdió la conexión, o los datos cambiaron o están dañados. Compruébelo, vuelva a añadir la capa y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected features only", and that its file or server can still be read.</source>
      <translation>"{layer}" tiene 0 filas. Elija otra capa, o revise su filtro, "Objetos seleccionados solamente" y que su archivo o servidor aún se pueda leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.</source>
      <translation>"{layer}" no tiene el campo "{field}". Para "{parameter}", elija uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>QGIS does not show "{field}" of "{layer}", as it is an interval. To use it, make a view with extract(epoch from "{field}"), which gives its seconds.</source>
      <translation>QGIS no muestra "{field}" de "{layer}", porque es un intervalo. Para usarlo, cree una vista con extract(epoch from "{field}"), que da sus segundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter's field "{field}"</source>
      <translation>El campo "{field}" del filtro</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{cause} (feature {id})</source>
      <translation>{cause} (objeto {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>there is no field "{field}"</source>
      <translation>no existe el campo "{field}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter in "{parameter}" does not work: {cause}. Put field names in double quotes, and text in single quotes.</source>
      <translation>El filtro de "{parameter}" no funciona: {cause}. Ponga los nombres de campo entre comillas dobles y el texto entre comillas simples.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} row(s) above the header.</source>
      <translation>Se omitieron {count} fila(s) sobre el encabezado.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>This sheet of "{layer}" has no field "{field}". If the table is on another sheet, add that one to the project, or write |layername=SHEET after the file.</source>
      <translation>Esta hoja de "{layer}" no tiene el campo "{field}". Si la tabla está en otra hoja, añada esa al proyecto, o escriba |layername=SHEET tras el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} empty row(s) of "{layer}".</source>
      <translation>Se omitieron {count} fila(s) vacía(s) de "{layer}".</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped the last row of "{layer}": it is a total.</source>
      <translation>Se omitió la última fila de "{layer}": es un total.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and that would change the plan. Correct them in the file, or remove them.</source>
      <translation>QGIS excluyó {count:,} fila(s) de "{layer}" cuyas coordenadas no puede leer, y eso cambiaría el plan. Corríjalas en el archivo, o elimínelas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>"{layer}" has letters that cannot be read. Set its encoding.</source>
      <translation>"{layer}" tiene letras que no se pueden leer. Indique su codificación.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Station name</source>
      <translation>Nombre del parque</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Names the stations in labels, tables and messages. Left empty, a field that looks like a name or an id is used.</source>
      <translation>Da nombre a los parques en etiquetas, tablas y mensajes. Si se deja vacío, se usa un campo que parezca un nombre o un identificador.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{name} (row {row})</source>
      <translation>{name} (fila {row})</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>station {number}</source>
      <translation>parque {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} is empty, so 0, for: {rows}.</source>
      <translation>{what} está vacío, y vale 0, en: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} is empty</source>
      <translation>{row} no tiene valor</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} has "{value}"</source>
      <translation>{row} tiene "{value}"</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose another field.</source>
      <translation>{what} debe contener números de 0 en adelante, pero {rows}. Corríjalo, o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>Time zone</source>
      <translation>Zona horaria</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The service's own, such as Europe/Amsterdam. Times that are stored in UTC, or with an offset, are converted to it. Times that name no zone are taken as they are written.</source>
      <translation>La del servicio, como Europe/Madrid. Las horas guardadas en UTC, o con un desfase, se convierten a ella. Las que no indican zona se toman tal cual.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The times of "{layer}" are marked as UTC, so hours and days are counted in UTC. If your local time differs, set "Time zone" (TIME_ZONE).</source>
      <translation>Las horas de "{layer}" están marcadas como UTC, así que horas y días se cuentan en UTC. Si su hora local es otra, indique la "Zona horaria" (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>"{zone}" is not a time zone that QGIS knows. Write one such as Europe/Amsterdam, America/New_York or UTC.</source>
      <translation>"{zone}" no es una zona horaria que QGIS conozca. Escriba una como Europe/Madrid, America/New_York o UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>used</source>
      <translation>usados</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>skipped: {reason}</source>
      <translation>omitidos: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Data used and skipped</source>
      <translation>Datos usados y omitidos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>How the export was read</source>
      <translation>Cómo se leyó la exportación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>The method for risk and allocation follows {paper}.</source>
      <translation>El método de riesgo y reparto sigue a {paper}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Settings to repeat this run</source>
      <translation>Ajustes para repetir esta ejecución</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>On a Linux or macOS command line, in a folder that holds the input files:</source>
      <translation>En una línea de comandos de Linux o macOS, en una carpeta con los archivos de entrada:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Made with Risk Allocation {version}, in QGIS {qgis}.</source>
      <translation>Hecho con Risk Allocation {version}, en QGIS {qgis}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>weighted incidents per period</source>
      <translation>incidentes ponderados por periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>incidents per period</source>
      <translation>incidentes por periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Would the method have worked?</source>
      <translation>¿Habría funcionado el método?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of the best method</source>
      <translation>error típico del mejor método</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of simply counting</source>
      <translation>error típico del simple recuento</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error from chance alone</source>
      <translation>error típico solo por azar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Each method estimated every catchment's incidents from one period, and was checked against the next. Periods foreseen: {count:,}.</source>
      <translation>Cada método estimó los incidentes de cada área de actuación con un periodo, y se contrastó con el siguiente. Periodos previstos: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>A period is {months:,} month(s). Errors are in {unit}, for one catchment.</source>
      <translation>Un periodo dura {months:,} mes(es). Los errores se dan en {unit}, para un área de actuación.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It tests where incidents happen, not how many: a general rise does not count.</source>
      <translation>Se prueba dónde ocurren los incidentes, no cuántos: un aumento general no cuenta.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It says nothing about response times.</source>
      <translation>No dice nada de los tiempos de respuesta.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Period by period</source>
      <translation>Periodo a periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>in the incomplete last period</source>
      <translation>en el último periodo, incompleto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Start of the period foreseen</source>
      <translation>Inicio del periodo previsto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error</source>
      <translation>Error típico</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>best</source>
      <translation>el mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>within noise</source>
      <translation>dentro del azar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>worse</source>
      <translation>peor</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Scores</source>
      <translation>Puntuaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error (RMSE)</source>
      <translation>Error típico (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Poisson deviance</source>
      <translation>Devianza de Poisson</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Highest load met</source>
      <translation>Carga máxima real</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Against the best</source>
      <translation>Frente al mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Lower is better. The typical error is in {unit}, for one catchment. The deviance weighs errors in quiet catchments more; for plain counts, a perfect forecast scores about 1.</source>
      <translation>Cuanto menor, mejor. El error típico se da en {unit}, para un área de actuación. La devianza da más peso a los errores en áreas tranquilas; con recuentos simples, una previsión perfecta puntúa en torno a 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The highest load is what the busiest vehicle would really have met under each method's plan, averaged over the periods.</source>
      <translation>La carga máxima es la que habría soportado de verdad el vehículo más cargado con el plan de cada método, como media de los periodos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Of {methods} methods, "{name}" foresaw the next period best.</source>
      <translation>De {methods} métodos, "{name}" fue el que mejor previó el periodo siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It was typically {error} off per catchment. Chance alone would put a perfect forecast about {chance} off.</source>
      <translation>Su error típico fue de {error} por área de actuación. Solo por azar, una previsión perfecta erraría en torno a {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Smoothing does not help here: simply counting did best.</source>
      <translation>Aquí suavizar no ayuda: el simple recuento fue lo mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Its error is {share:.1%} below that of simply counting.</source>
      <translation>Su error es un {share:.1%} menor que el del simple recuento.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is within noise.</source>
      <translation>Eso cabe dentro del azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is more than chance explains.</source>
      <translation>Eso es más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>All differences are within noise, so the default method serves.</source>
      <translation>Todas las diferencias caben dentro del azar, así que sirve el método predeterminado.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Within noise of the best, and so as good a choice: {names}.</source>
      <translation>Difieren del mejor dentro del azar, y son por tanto igual de válidos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The default method did worse than chance explains: it was {error} off.</source>
      <translation>El método predeterminado salió peor de lo que explica el azar: su error fue de {error}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Raw counts</source>
      <translation>Recuento simple</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Fixed kernel</source>
      <translation>Núcleo fijo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel (default)</source>
      <translation>Núcleo adaptativo (predeterminado)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel, CvL</source>
      <translation>Núcleo adaptativo, CvL</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (not a file)</source>
      <translation>{layer} (no es un archivo)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (a selection, or with unsaved edits)</source>
      <translation>{layer} (una selección, o con cambios sin guardar)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>no data</source>
      <translation>sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>main road</source>
      <translation>vía principal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Names left out for lack of room: {count:,}</source>
      <translation>Nombres omitidos por falta de espacio: {count:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>{km:,g} km</source>
      <translation>{km:,g} km</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>gains a vehicle that has no crew</source>
      <translation>gana un vehículo sin dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station (its vehicles, if more than one)</source>
      <translation>parque (sus vehículos, si hay más de uno)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station</source>
      <translation>parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>has a vehicle without a crew</source>
      <translation>tiene un vehículo sin dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>other hours, turnout or vehicles</source>
      <translation>otro horario, tiempo de salida o vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Technical annex</source>
      <translation>Anexo técnico</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Made on {day}.</source>
      <translation>Elaborado el {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>Response times</source>
      <translation>Tiempos de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Who loses</source>
      <translation>Quién pierde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>How sure is this?</source>
      <translation>¿Qué certeza hay?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Limits</source>
      <translation>Limitaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Recommendation</source>
      <translation>Recomendación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents from {first} to {last}.</source>
      <translation>Basado en {count:,} incidentes del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents in {years:,.3g} year(s).</source>
      <translation>Basado en {count:,} incidentes en {years:,.3g} año(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents over an unknown period.</source>
      <translation>Basado en {count:,} incidentes de un periodo desconocido.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only incidents where {filter} were used.</source>
      <translation>Solo se usaron los incidentes en que {filter}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Days chosen: {first} to {last}.</source>
      <translation>Días elegidos: del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only a selection of the incidents was used.</source>
      <translation>Solo se usó una selección de los incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{share:.0%} of the incidents were unusable or outside the area.</source>
      <translation>El {share:.0%} de los incidentes no servía o estaba fuera del ámbito.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The annex has notes on the data: read them before you decide.</source>
      <translation>El anexo tiene notas sobre los datos: léalas antes de decidir.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>The lowest share on time comes first.</source>
      <translation>La menor proporción a tiempo va primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{count:,} more are in the table of all figures.</source>
      <translation>Hay {count:,} más en la tabla de todas las cifras.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs</source>
      <translation>Movilizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time</source>
      <translation>A tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>90% within</source>
      <translation>90 % en</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{measure}, 90%</source>
      <translation>{measure}, 90 %</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, of every run that arrived, first or not.</source>
      <translation>Tiempos (min:s) desde el aviso, de cada unidad que llegó, fuera o no la primera.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit of each type arrived.</source>
      <translation>Tiempos (min:s) desde el aviso hasta que llegó la primera unidad de cada tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit arrived.</source>
      <translation>Tiempos (min:s) desde el aviso hasta que llegó la primera unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>A zone is the area nearest to a station.</source>
      <translation>Una zona es el área más cercana a un parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Nearest station first</source>
      <translation>Primero el parque más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Busy</source>
      <translation>Ocupación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>All years</source>
      <translation>Todos los años</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>90th percentile</source>
      <translation>Percentil 90</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>All calls</source>
      <translation>Todos los avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The time (min:s) within which nine calls in ten were served, and the calls counted.</source>
      <translation>El tiempo (min:s) en que se atendieron nueve de cada diez avisos, y los avisos contados.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The stages of a force are those of the vehicle that completed it.</source>
      <translation>Las fases de un dispositivo son las del vehículo que lo completó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The full force is left out. It needs a row for each unit sent, and a standard that asks for several vehicles, or for people with "crew" in a fleet table.</source>
      <translation>Se omite el dispositivo completo. Requiere una fila por unidad enviada, y una norma que pida varios vehículos, o personas con "crew" en una tabla de flota.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The rarer classes are in the table by class.</source>
      <translation>Las clases menos frecuentes están en la tabla por clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Standards of Cover</source>
      <translation>Estudio de cobertura (Standards of Cover)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>First unit</source>
      <translation>Primera unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Force</source>
      <translation>Dispositivo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Measure</source>
      <translation>Medida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Target</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{share} of the records could be used: {timed:,} of {count:,} calls have a place, a moment and an arrival.</source>
      <translation>Se pudo usar el {share} de los registros: {timed:,} de {count:,} avisos tienen lugar, momento y llegada.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{measure} is known for {share:.1%} of those.</source>
      <translation>La medida "{measure}" se conoce en el {share:.1%} de ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Left out: {measures}. To add that, the export needs a column for: {names}.</source>
      <translation>Se omite: {measures}. Para añadirlo, la exportación necesita una columna para: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Busy time</source>
      <translation>Tiempo de ocupación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by unit</source>
      <translation>cifras por unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>how busy each unit is</source>
      <translation>la ocupación de cada unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by station</source>
      <translation>cifras por parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by class</source>
      <translation>cifras por clase</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by priority</source>
      <translation>cifras por prioridad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>The column “{name}” would add {what}.</source>
      <translation>La columna "{name}" añadiría {what}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Times used and left out</source>
      <translation>Tiempos usados y omitidos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>A call's times are those of its first arrival. A time that is missing, 0 or negative is left out of that measure alone; a long time stays in. Percentiles are interpolated between the two nearest times.</source>
      <translation>Los tiempos de un aviso son los de su primera llegada. Un tiempo que falta, es 0 o es negativo se omite solo en esa medida; un tiempo largo se conserva. Los percentiles se interpolan entre los dos tiempos más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls with a time</source>
      <translation>Avisos con tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls without</source>
      <translation>Avisos sin tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Review of past performance</source>
      <translation>Balance de resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Why calls were late</source>
      <translation>Por qué se llegó tarde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst zones and hours</source>
      <translation>Las peores zonas y horas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The records</source>
      <translation>Los registros</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Only {count} call(s) have a time: too few to judge.</source>
      <translation>Solo {count} aviso(s) tienen tiempo: muy pocos para juzgar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The first vehicle reached {share} of the calls {within}.</source>
      <translation>El primer vehículo llegó al {share} de los avisos {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are so few calls that chance plays a large part.</source>
      <translation>Hay tan pocos avisos que el azar influye mucho.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{met} of {judged} standards were met.</source>
      <translation>Normas cumplidas: {met} de {judged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was met.</source>
      <translation>Se cumplió "{standard}".</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was missed.</source>
      <translation>No se cumplió "{standard}".</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count} more could not be judged.</source>
      <translation>Quedaron sin evaluar {count} más.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>At priority {priority} it was {share}, with a mean of {mean} and 90% within {p90}.</source>
      <translation>Con prioridad {priority} fue el {share}, con una media de {mean} y el 90 % en {p90} o menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{name} (the most urgent)</source>
      <translation>{name} (la más urgente)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>mean time (min:s)</source>
      <translation>tiempo medio (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>nine calls in ten within</source>
      <translation>máximo en nueve de cada diez avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>calls with a time</source>
      <translation>avisos con tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The share on time was lowest in {zones}.</source>
      <translation>La proporción a tiempo más baja se dio en {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The zones differ no more than chance explains.</source>
      <translation>Las zonas no difieren más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst hours were {hours}.</source>
      <translation>Las peores horas fueron {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The hours differ no more than chance explains.</source>
      <translation>Las horas no difieren más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count:,} zone(s) with late calls had fewer than {few} calls, too few to rank.</source>
      <translation>{count:,} zona(s) con retrasos tuvieron menos de {few} avisos, muy pocos para clasificarlas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are too few late calls to rank them.</source>
      <translation>Hay muy pocos avisos con retraso para hacer una clasificación.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>No standard was chosen, so the target is asked of nine calls in ten.</source>
      <translation>No se eligió ninguna norma, así que el objetivo se exige en nueve de cada diez avisos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Check the standard against the edition in force.</source>
      <translation>Coteje la norma con la edición vigente.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>In times and the share on time, each call counts by its weight.</source>
      <translation>En los tiempos y la proporción a tiempo, cada aviso cuenta según su peso.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share on time</source>
      <translation>Proporción a tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A long drive by a unit with no known station</source>
      <translation>Trayecto largo de una unidad sin parque conocido</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Too few calls were late to tell why.</source>
      <translation>Hubo muy pocos retrasos para saber por qué.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>None was late.</source>
      <translation>No hubo ningún retraso.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>{stage} loses the most time: {part} of the {whole} that a late call takes longer than one on time.</source>
      <translation>La fase "{stage}" pierde más tiempo: {part} de los {whole} que un aviso con retraso tarda más que uno a tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Causes of the {count:,} late calls: {causes}.</source>
      <translation>Causas de los {count:,} avisos con retraso: {causes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Mean (min:s)</source>
      <translation>Media (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Calls on time</source>
      <translation>Avisos a tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Late calls</source>
      <translation>Avisos con retraso</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A call is late if no vehicle came {within}. Its cause is the part that took longest beyond what a call on time takes. Distances are straight lines.</source>
      <translation>Un aviso tiene retraso si ningún vehículo llegó {within}. Su causa es la parte que más excedió lo que dura en un aviso a tiempo. Las distancias son en línea recta.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Main cause</source>
      <translation>Causa principal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>“{cause}” also holds the delays that are not on record: {stages}.</source>
      <translation>"{cause}" incluye también las demoras que no se registran: {stages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At a call without a time of day, no vehicle can be seen to be busy.</source>
      <translation>En un aviso sin hora no puede verse si un vehículo estaba ocupado.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>The records do not say when a vehicle was free again, so each call is taken to keep it for {minutes:,.0f} minutes.</source>
      <translation>Los registros no dicen cuándo quedó libre un vehículo, así que se supone que cada aviso lo ocupa {minutes:,.0f} minutos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At {count:,} of the calls under “{cause}”, a nearer station did not come first, though the records show it at no other call.</source>
      <translation>En {count:,} de los avisos de "{cause}", un parque más cercano no llegó primero, aunque los registros no lo muestran en ningún otro aviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Where it is not known from where a vehicle set out, a long way cannot be told from a slow drive. The layer of calls has both under “{cause}”.</source>
      <translation>Si no se sabe de dónde salió un vehículo, no se distingue un trayecto largo de uno lento. La capa de avisos pone ambos en "{cause}".</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>There are too few calls or days before or since {day} to compare.</source>
      <translation>Hay muy pocos avisos o días antes o después del {day} para comparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>within chance</source>
      <translation>dentro del azar</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>better</source>
      <translation>mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, the mean of all calls went from {mean_before} to {mean_since} ({mean_verdict}), and the share on time from {share_before} to {share_since} ({share_verdict}).</source>
      <translation>Desde el {day}, la media de todos los avisos pasó de {mean_before} a {mean_since} ({mean_verdict}), y la proporción a tiempo, del {share_before} al {share_since} ({share_verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Standard: {name}</source>
      <translation>Norma: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>No zone, station, unit, hour or kind of call changed beyond chance.</source>
      <translation>Ninguna zona, parque, unidad, hora ni clase de aviso cambió más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>{count:,} groups changed beyond chance. Those that got worse come first:</source>
      <translation>{count:,} grupos cambiaron más de lo que explica el azar. Los que empeoraron van primero:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Only these groups changed beyond chance:</source>
      <translation>Solo estos grupos cambiaron más de lo que explica el azar:</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, against the time before</source>
      <translation>Desde el {day}, frente al periodo anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>▲ is better and ▼ is worse, by more than chance explains. That allows for good and bad days, and for the many groups compared, but not for the season or for another mix of calls. A group needs {few} calls in each period.</source>
      <translation>▲ es mejor y ▼ es peor, por más de lo que explica el azar. Se tienen en cuenta los días buenos y malos, y los muchos grupos comparados, pero no la estación del año ni otra composición de los avisos. Un grupo necesita {few} avisos en cada periodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Count</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>A standard is judged only on the calls at which all that it asks for was timed.</source>
      <translation>Una norma solo se evalúa con los avisos en que se registró el tiempo de todo lo que pide.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Standard</source>
      <translation>Norma</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Asked</source>
      <translation>Exigido</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Achieved</source>
      <translation>Logrado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Not judged: {reason}</source>
      <translation>Sin evaluar: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Met</source>
      <translation>Cumplida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Missed</source>
      <translation>Incumplida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, even counted from the call</source>
      <translation>Cumplida, incluso contando desde el aviso</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, with {time} min to spare</source>
      <translation>Cumplida, con {time} min de margen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Missed by {time} min</source>
      <translation>Incumplida por {time} min</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{result} (within chance)</source>
      <translation>{result} (dentro del azar)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Types of unit</source>
      <translation>Tipos de unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Classes of call</source>
      <translation>Clases de aviso</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Priorities</source>
      <translation>Prioridades</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>“{standard}” is an example from secondary sources: check it against the edition in force. Its kinds of call and vehicle were recognised by their names. If they are wrong, give a table of your own standards.</source>
      <translation>"{standard}" es un ejemplo tomado de fuentes secundarias: cotéjelo con la edición vigente. Sus clases de aviso y tipos de vehículo se reconocieron por el nombre. Si son erróneos, indique una tabla con sus propias normas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>What the standards cover</source>
      <translation>Qué abarcan las normas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>a mean of {time}</source>
      <translation>una media de {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} on time</source>
      <translation>{share:.0%} a tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} within {time}</source>
      <translation>{share:.0%} en {time} o menos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{part:,} of {whole:,}</source>
      <translation>{part:,} de {whole:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs the column {names}</source>
      <translation>necesita la columna {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it covers none of the calls</source>
      <translation>no abarca ninguno de los avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs a row for each unit sent</source>
      <translation>necesita una fila por unidad enviada</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs "crew" in a fleet table</source>
      <translation>necesita "crew" en una tabla de flota</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>too few calls got what it asks for</source>
      <translation>muy pocos avisos recibieron lo que pide</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} people</source>
      <translation>{count:,} personas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} vehicles</source>
      <translation>{count:,} vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>none</source>
      <translation>no hay</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Hour of the day</source>
      <translation>Hora del día</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The stages by hour of the day</source>
      <translation>Las fases por hora del día</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by month</source>
      <translation>La evolución por mes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by day</source>
      <translation>La evolución por día</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>On time (%)</source>
      <translation>A tiempo (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>These are the busiest of each type. The table by unit has the others.</source>
      <translation>Estas son las más ocupadas de cada tipo. Las demás están en la tabla por unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>How busy the units were</source>
      <translation>La ocupación de las unidades</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>From dispatch until free again, as a share of the hours on duty. Without a fleet table, those are the hours in which a unit takes calls, on every day.</source>
      <translation>Desde la activación hasta quedar libre, como parte de las horas de servicio. Sin tabla de flota, son las horas en que una unidad atiende avisos, todos los días.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>Busy (%)</source>
      <translation>Ocupación (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>mean</source>
      <translation>media</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>{measure} (minutes)</source>
      <translation>{measure} (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>{count:,} of these points rest on fewer than {few} calls, so chance moves them much.</source>
      <translation>{count:,} de estos puntos se basan en menos de {few} avisos, así que el azar los mueve mucho.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>* Fewer than {few} calls, so chance plays a large part. Figures on fewer than {fewest} are not shown.</source>
      <translation>* Menos de {few} avisos, así que el azar influye mucho. No se muestran las cifras basadas en menos de {fewest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station</source>
      <translation>Parque</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Type of unit</source>
      <translation>Tipo de unidad</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Class of call</source>
      <translation>Clase de aviso</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Day of the week</source>
      <translation>Día de la semana</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Monday</source>
      <translation>Lunes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Tuesday</source>
      <translation>Martes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Wednesday</source>
      <translation>Miércoles</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Thursday</source>
      <translation>Jueves</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Friday</source>
      <translation>Viernes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Saturday</source>
      <translation>Sábado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Sunday</source>
      <translation>Domingo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load there</source>
      <translation>Carga allí</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Changes from today</source>
      <translation>Cambios respecto a hoy</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The most valuable move comes first. Loads are today's, and after all the moves.</source>
      <translation>El traslado más útil va primero. Las cargas son las de hoy y las de después de todos los traslados.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Vehicles</source>
      <translation>Vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>(new)</source>
      <translation>(nuevo)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>To</source>
      <translation>A</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(withdrawn)</source>
      <translation>(retirado)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Without a crew</source>
      <translation>Sin dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per station</source>
      <translation>Carga por parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load is a station's risk, the incidents to expect, divided by its vehicles.</source>
      <translation>La carga es el riesgo de un parque, los incidentes esperados, dividido entre sus vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>These are the {count} highest.</source>
      <translation>Estas son las {count} más altas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per vehicle, in {unit}</source>
      <translation>Carga por vehículo, en {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Today</source>
      <translation>Hoy</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>90% interval</source>
      <translation>Intervalo del 90 %</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Only vehicles with a crew count.</source>
      <translation>Solo cuentan los vehículos con dotación.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Risk</source>
      <translation>Riesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>How sure</source>
      <translation>Certeza</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Staff</source>
      <translation>Personal</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers</source>
      <translation>Voluntarios</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Full crews</source>
      <translation>Dotaciones completas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>All busy</source>
      <translation>Todos ocupados</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Allocation</source>
      <translation>Reparto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Risk and load are in {unit}. The percentage says how often the number of vehicles stayed the same when the plan was made again, and the range what it was nine times in ten.</source>
      <translation>El riesgo y la carga se dan en {unit}. El porcentaje indica cuántas veces se mantuvo el número de vehículos al rehacer el plan, y el rango, cuál fue nueve de cada diez veces.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The chance that all are busy assumes a crew for every vehicle.</source>
      <translation>La probabilidad de que todos estén ocupados supone una dotación por vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>firm</source>
      <translation>firme</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>likely</source>
      <translation>probable</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>toss-up</source>
      <translation>incierto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>What a larger or smaller budget buys</source>
      <translation>Qué se logra con más o menos presupuesto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for vehicles gives the highest load that each fleet achieves, if any vehicle may move and each has a crew.</source>
      <translation>La línea de vehículos da la carga máxima que logra cada flota, si cualquier vehículo puede trasladarse y todos tienen dotación.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for staff is for this plan's vehicles, and people with the roles needed.</source>
      <translation>La línea de personal es para los vehículos de este plan, y personas con las funciones necesarias.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Highest load</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>With {count:,} more crewed vehicle(s), the highest load would fall from {now} to {then}.</source>
      <translation>Con {count:,} vehículo(s) más con dotación, la carga máxima bajaría de {now} a {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>How risk was estimated</source>
      <translation>Cómo se estimó el riesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Risk is the number of incidents recorded in each catchment, without smoothing.</source>
      <translation>El riesgo es el número de incidentes registrados en cada área de actuación, sin suavizar.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>To even out chance, past incidents were spread over their surroundings. The typical distance, the bandwidth, is {metres:,.0f} m.</source>
      <translation>Para compensar el azar, los incidentes pasados se difundieron por su entorno. La distancia típica, el ancho de banda, es de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It is shorter where incidents are dense and longer where they are few, as told by a first pass at {metres:,.0f} m.</source>
      <translation>La distancia es menor donde los incidentes abundan y mayor donde escasean, según una primera pasada a {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>The bandwidth was entered by hand.</source>
      <translation>El ancho de banda se introdujo a mano.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen so that the area that the estimate implies equals the true one (the CvL rule).</source>
      <translation>Se eligió de modo que la superficie que implica la estimación iguale a la real (regla CvL).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen as the one that best foresees each incident's place from all the others (cross-validation).</source>
      <translation>Se eligió el valor que mejor prevé el lugar de cada incidente a partir de todos los demás (validación cruzada).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>At an address with many incidents, only the first few were spread.</source>
      <translation>En una dirección con muchos incidentes, solo se difundieron los primeros.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Estimated area / true area</source>
      <translation>Superficie estimada / real</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Fit (higher is better)</source>
      <translation>Ajuste (más es mejor)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Chosen: {metres:,.0f} m</source>
      <translation>Elegido: {metres:,.0f} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Tried</source>
      <translation>Probados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth (m)</source>
      <translation>Ancho de banda (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle and crew plan</source>
      <translation>Plan de vehículos y dotaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle plan</source>
      <translation>Plan de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Share the {fleet:,} vehicles over the {stations:,} stations as the map shows.</source>
      <translation>Reparta los {fleet:,} vehículos entre los {stations:,} parques según el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Leave every vehicle where it is today.</source>
      <translation>Deje cada vehículo donde está hoy.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move one vehicle.</source>
      <translation>Traslade un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move {count:,} vehicles.</source>
      <translation>Traslade {count:,} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add one vehicle.</source>
      <translation>Añada un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add {count:,} vehicles.</source>
      <translation>Añada {count:,} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw one vehicle.</source>
      <translation>Retire un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw {count:,} vehicles.</source>
      <translation>Retire {count:,} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move one vehicle from {origin} to {target}.</source>
      <translation>Traslade un vehículo de {origin} a {target}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Strengthen {names}.</source>
      <translation>Refuerce {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan's other changes need more staff first.</source>
      <translation>Los demás cambios del plan exigen antes más personal.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move nothing yet: the plan's changes need more staff first.</source>
      <translation>No traslade nada aún: los cambios del plan exigen antes más personal.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest crewed vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Con este plan, el vehículo con dotación más cargado, en {name}, puede esperar {load} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Con este plan, el vehículo más cargado, en {name}, puede esperar {load} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today {name} has risk but no vehicle.</source>
      <translation>Hoy {name} tiene riesgo, pero ningún vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is about the same as today.</source>
      <translation>Es casi lo mismo que hoy.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} less than today's {load}, at {name}.</source>
      <translation>Es un {share:.0%} menos que los {load} de hoy, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} more than today's {load}, at {name}.</source>
      <translation>Es un {share:.0%} más que los {load} de hoy, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation leaves fewer incidents without a vehicle.</source>
      <translation>Con los límites fijados, ningún reparto deja menos incidentes sin vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation leaves fewer incidents without a free vehicle.</source>
      <translation>Ningún reparto deja menos incidentes sin un vehículo libre.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation makes the highest load lower.</source>
      <translation>Con los límites fijados, ningún reparto baja más la carga máxima.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation makes the highest load lower.</source>
      <translation>Ningún reparto baja más la carga máxima.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every vehicle has a crew, with {count:,} staff left over.</source>
      <translation>Todos los vehículos tienen dotación, y sobran {count:,} profesionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff and the volunteers crew {crewed:,} of {fleet:,} vehicles.</source>
      <translation>{staff:,} profesionales y los voluntarios dotan {crewed:,} de {fleet:,} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff can crew {crewed:,} of the {fleet:,} vehicles.</source>
      <translation>{staff:,} profesionales pueden dotar {crewed:,} de los {fleet:,} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crewing them all takes {count:,} staff.</source>
      <translation>Dotarlos todos exige {count:,} profesionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>More crews first take more people as "{role}".</source>
      <translation>Más dotaciones exigen antes más personas como "{role}".</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles</source>
      <translation>vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles with a crew</source>
      <translation>vehículos con dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>highest load: {unit} per vehicle</source>
      <translation>carga máxima: {unit} por vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>of incidents find their station's vehicles all busy</source>
      <translation>de los incidentes hallan ocupados todos los vehículos de su parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Response times were not computed, so this plan does not show that help comes sooner. They need the stations' locations, today's vehicles, and the date and time of each call.</source>
      <translation>No se calcularon los tiempos de respuesta, así que este plan no demuestra que la ayuda llegue antes. Requieren la ubicación de los parques, los vehículos actuales y la fecha y hora de cada aviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>This is not known, as the plan was not compared with today's vehicles.</source>
      <translation>No se sabe, pues el plan no se comparó con los vehículos actuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Counting the moves that wait for staff, vehicles leave {names}.</source>
      <translation>Contando los traslados pendientes de personal, salen vehículos de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicles leave {names}.</source>
      <translation>Salen vehículos de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crews leave {names}.</source>
      <translation>Salen dotaciones de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The load per vehicle rises most at {name}: from {today} to {load}.</source>
      <translation>Donde más sube la carga por vehículo es en {name}: de {today} a {load}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station's load rises.</source>
      <translation>La carga no sube en ningún parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station loses a vehicle.</source>
      <translation>Ningún parque pierde vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan was made again for {count:,} sets of risks that fit the records. Firm means the same result nine times in ten.</source>
      <translation>El plan se rehízo con {count:,} series de riesgos acordes con los registros. Firme significa igual resultado nueve de cada diez veces.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The direction is firm for {direction:,} of the {count:,} changes, and the size for {size:,}.</source>
      <translation>El sentido es firme en {direction:,} de los {count:,} cambios, y la cuantía en {size:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Among the gains, the size is firm for {firm:,} of {count:,}.</source>
      <translation>Entre los aumentos, la cuantía es firme en {firm:,} de {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every station gets one vehicle, whatever the incidents.</source>
      <translation>Cada parque recibe un vehículo, sean cuales sean los incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The number is firm at {firm:,} of the {count:,} station(s) that may get more than one vehicle.</source>
      <translation>El número es firme en {firm:,} de {count:,} parque(s) que pueden recibir más de un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It is a toss-up at {names}.</source>
      <translation>Es incierto en {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan evens out workload, as if each station served only its own catchment. It never closes a station.</source>
      <translation>El plan equilibra la carga, como si cada parque atendiera solo su área de actuación. Nunca cierra un parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It assumes that the future resembles the past.</source>
      <translation>Supone que el futuro se parece al pasado.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Today's crews were not given: the same people are assumed, placed at their best.</source>
      <translation>No se indicaron las dotaciones actuales: se supone el mismo personal, repartido del mejor modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No advice can be given.</source>
      <translation>No puede darse ningún consejo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Keep today's layout.</source>
      <translation>Mantenga el despliegue actual.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found another, but no clear gain when that was put to the test.</source>
      <translation>La búsqueda halló otro, pero sin mejora clara al ponerlo a prueba.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found no better one within your limits.</source>
      <translation>La búsqueda no halló ninguno mejor dentro de sus límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time goes from {today} to {then}.</source>
      <translation>Los avisos a tiempo pasan del {today} al {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>For the first vehicle of the type "{type}", the mean changes by {change}.</source>
      <translation>Para el primer vehículo del tipo "{type}", la media cambia en {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {names}.</source>
      <translation>Abra {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {names}.</source>
      <translation>Cierre {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Fewer vehicles at {names}.</source>
      <translation>Menos vehículos en {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>More vehicles at {names}.</source>
      <translation>Más vehículos en {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Only the type "{type}" was placed, and the search went by its times alone. The other types stay where they are.</source>
      <translation>Solo se situó el tipo "{type}", y la búsqueda se guio solo por sus tiempos. Los demás tipos se quedan donde están.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The best layout found: {actions}</source>
      <translation>El mejor despliegue hallado: {actions}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>It goes beyond what was asked, and was not tested. Set "Most vehicles to move" to have further moves tested and advised.</source>
      <translation>Va más allá de lo pedido, y no se probó. Indique el "Máximo de vehículos a trasladar" para que se prueben y aconsejen más traslados.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Its further moves did not pay when they were put to the test.</source>
      <translation>Sus demás traslados no compensaron al ponerlos a prueba.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The next best sites, with the change in the mean: {sites}.</source>
      <translation>Los siguientes mejores emplazamientos, con el cambio de la media: {sites}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>On half of the calls alone, the search kept today's layout.</source>
      <translation>Con solo la mitad de los avisos, la búsqueda mantuvo el despliegue actual.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>In a test on calls that the search had not seen, the mean changed by {change}.</source>
      <translation>En una prueba con avisos que la búsqueda no había visto, la media varió {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time changed by {points} ± {margin} percentage points.</source>
      <translation>La proporción a tiempo varió {points} ± {margin} puntos porcentuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The slowest zone changed by {change}.</source>
      <translation>La zona más lenta varió {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The second vehicle's mean changed by {change}.</source>
      <translation>La media del segundo vehículo varió {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>A search flatters itself. So to test it, it was also run on the calls before {day} alone, and that layout was tried on the {count:,} later ones.</source>
      <translation>Una búsqueda peca de optimista. Por eso, para probarla, se ejecutó también solo con los avisos anteriores al {day}, y ese despliegue se probó con los {count:,} posteriores.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>So the figures here are probably too good.</source>
      <translation>Así que estas cifras son probablemente demasiado buenas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No limit was set on how slow a zone may get.</source>
      <translation>No se limitó lo lenta que puede quedar una zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No zone's mean was allowed to exceed {limit}.</source>
      <translation>No se permitió que la media de ninguna zona superara {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The maps and figures follow the field "advised". The field "vehicles" holds the best layout found, which is not advised.</source>
      <translation>Los mapas y las cifras siguen el campo "advised". El campo "vehicles" contiene el mejor despliegue hallado, que no se aconseja.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{name} is at {coordinates}, {near}.</source>
      <translation>{name} está en {coordinates}, {near}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>latitude {y}, longitude {x}</source>
      <translation>latitud {y}, longitud {x}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{km:,.1f} km from {station}</source>
      <translation>a {km:,.1f} km de {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Times are in minutes and seconds, from the call until the first vehicle arrives.</source>
      <translation>Los tiempos van en minutos y segundos, desde el aviso hasta que llega el primer vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>A range holds the change from today nine times in ten.</source>
      <translation>Un intervalo contiene el cambio respecto a hoy nueve de cada diez veces.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{change} (too few calls for a range)</source>
      <translation>{change} (muy pocos avisos para un intervalo)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} more</source>
      <translation>{amount} más</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} fewer</source>
      <translation>{amount} menos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} later</source>
      <translation>{amount} después</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} sooner</source>
      <translation>{amount} antes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points higher</source>
      <translation>{amount} puntos más</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points lower</source>
      <translation>{amount} puntos menos</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>about the same</source>
      <translation>casi igual</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>no change</source>
      <translation>sin cambios</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>unclear: {low} to {high}</source>
      <translation>incierto: {low} a {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>up to {amount}</source>
      <translation>hasta {amount}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones that lose or gain</source>
      <translation>Zonas que pierden o ganan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other zones hardly change.</source>
      <translation>Las demás zonas apenas cambian.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones, the slowest first</source>
      <translation>Zonas, de más lenta a más rápida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (min:s)</source>
      <translation>Tiempo medio (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>90th percentile (min:s)</source>
      <translation>Percentil 90 (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Second vehicle (min:s)</source>
      <translation>Segundo vehículo (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The second vehicle is timed at the calls that need one.</source>
      <translation>El tiempo del segundo vehículo se mide en los avisos que lo necesitan.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other stations hardly change.</source>
      <translation>Los demás parques apenas cambian.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year</source>
      <translation>Avisos al año</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy</source>
      <translation>Parte del tiempo ocupado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>A call counts for the station whose vehicle is first.</source>
      <translation>Un aviso cuenta para el parque cuyo vehículo llega primero.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>{subject}: {text}</source>
      <translation>{subject}: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>These are the first {count} rows. The layer has all.</source>
      <translation>Estas son las primeras {count} filas. La capa las tiene todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times today</source>
      <translation>Tiempos de respuesta actuales</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under a proposal</source>
      <translation>Tiempos de respuesta con una propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The options change that by {amount}.</source>
      <translation>Las opciones cambian eso en {amount}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under {count:,} options</source>
      <translation>Tiempos de respuesta con {count:,} opciones</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The details have every option and standard.</source>
      <translation>Los detalles recogen todas las opciones y normas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>No call could be timed for: {names}.</source>
      <translation>No se pudo medir el tiempo de ningún aviso para: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The largest loss is in {zone}: {change}.</source>
      <translation>La mayor pérdida se da en {zone}: {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The first {type} comes later in {zones}.</source>
      <translation>El primer vehículo {type} llega más tarde a {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Stations and vehicles</source>
      <translation>Parques y vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Costs, crews and buildings were not considered.</source>
      <translation>No se consideraron costes, dotaciones ni edificios.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Advised</source>
      <translation>Aconsejado</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Sites for a new station</source>
      <translation>Emplazamientos para un parque nuevo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Coordinates</source>
      <translation>Coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Nearest station</source>
      <translation>Parque más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Change in mean (s)</source>
      <translation>Cambio de la media (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time (percentage points)</source>
      <translation>A tiempo (puntos porcentuales)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Each figure is for the whole layout, with a new station at that site. Check that the ground can be built on.</source>
      <translation>Cada cifra es la de todo el despliegue, con un parque nuevo en ese emplazamiento. Compruebe que el terreno es edificable.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The best other layout, which is not advised</source>
      <translation>El mejor despliegue alternativo, que no se aconseja</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The changes, in order of worth</source>
      <translation>Los cambios, por orden de utilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(new vehicle)</source>
      <translation>(vehículo nuevo)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>In all (s)</source>
      <translation>En total (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>A row is one vehicle, and its effect is an estimate that counts the rows above as done. The order weighs the second vehicle too. Stopping halfway may break a limit that the whole layout meets.</source>
      <translation>Cada fila es un vehículo, y su efecto es una estimación que da por hechas las filas anteriores. El orden considera también el segundo vehículo. Quedarse a medias puede incumplir un límite que el despliegue completo cumple.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>What a vehicle more or fewer buys</source>
      <translation>Qué supone un vehículo más o menos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Best layout found</source>
      <translation>Mejor despliegue hallado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (s)</source>
      <translation>Tiempo medio (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>This many vehicles</source>
      <translation>Este número de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Against one fewer (s)</source>
      <translation>Frente a uno menos (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>square kilometres that differ from the zone's mean</source>
      <translation>kilómetros cuadrados que difieren de la media de la zona</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Mean time (minutes)</source>
      <translation>Tiempo medio (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time</source>
      <translation>Cambio del tiempo medio</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>neighbourhood that loses most</source>
      <translation>barrio que más pierde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is this curve, plus a correction for the station and one for the neighbourhood, all learnt from the records.</source>
      <translation>El tiempo hasta un lugar es esta curva, más una corrección por parque y otra por barrio, todo aprendido de los registros.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is assumed to follow this line, at a typical station.</source>
      <translation>Se supone que el tiempo hasta un lugar sigue esta línea, en un parque típico.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>How the times were computed</source>
      <translation>Cómo se calcularon los tiempos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The calls were replayed in order of time. Each got the vehicles that it needed, from those on duty and free, and waited if all were busy. Today and each option met the same calls and the same luck.</source>
      <translation>Los avisos se simularon por orden cronológico. Cada uno recibió los vehículos que necesitaba, de entre los libres y de servicio, y esperó si todos estaban ocupados. La situación actual y cada opción tuvieron los mismos avisos y la misma suerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Expected time</source>
      <translation>Tiempo esperado</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Drive (minutes)</source>
      <translation>Trayecto (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Straight line (km)</source>
      <translation>Línea recta (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The test on later calls</source>
      <translation>La prueba con avisos posteriores</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The model was learnt on the calls before {day}, and compared with {count:,} later records in {zones:,} zone(s). The root mean square error of the zones' means is {error}. Chance alone would give a perfect model about {chance}.</source>
      <translation>El modelo se aprendió con los avisos anteriores al {day}, y se comparó con {count:,} registros posteriores en {zones:,} zona(s). La raíz del error cuadrático medio de las medias por zona es {error}. Solo por azar, un modelo perfecto daría en torno a {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen mean (minutes)</source>
      <translation>Media prevista (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Recorded mean (minutes)</source>
      <translation>Media registrada (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen exactly</source>
      <translation>Previsión exacta</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>So this plan does not make help come sooner: it only evens out the work.</source>
      <translation>Así que este plan no hace que la ayuda llegue antes: solo equilibra el trabajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{vehicles:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>{vehicles:,} vehículo(s) en {stations:,} parque(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>On time: {target}</source>
      <translation>A tiempo: {target}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Late calls a year</source>
      <translation>Avisos con retraso al año</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>What it is</source>
      <translation>En qué consiste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Mean time</source>
      <translation>Tiempo medio</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Nine calls in ten within</source>
      <translation>Máximo en nueve de cada diez avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Zone that loses most</source>
      <translation>Zona que más pierde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Neighbourhood that loses most</source>
      <translation>Barrio que más pierde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>See below.</source>
      <translation>Véase abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>First {type}, on average</source>
      <translation>Primer vehículo {type}, de media</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The times were learnt from {count:,} recorded responses.</source>
      <translation>Los tiempos se aprendieron de {count:,} respuestas registradas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Today's figures are the recorded ones. An option adds the change that the replay shows. By itself, the replay of today gives a mean of {mean} (to which it was fitted), nine in ten within {p90}, and {share} on time.</source>
      <translation>Las cifras de hoy son las registradas, y las de una opción les suman el cambio que muestra la simulación. Por sí sola, la simulación de la situación actual da una media de {mean} (a la que se ajustó), nueve de cada diez en {p90} o menos, y un {share} a tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>No zone has enough records for a test on later calls.</source>
      <translation>Ninguna zona tiene registros suficientes para una prueba con avisos posteriores.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>As a test, the calls before {day} were used to foresee the later ones. A zone's mean was typically {error} off; assuming that nothing changes gives {before}.</source>
      <translation>Como prueba, con los avisos anteriores al {day} se previeron los posteriores. El error típico en la media de una zona fue de {error}; suponer que nada cambia da {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>That tests today's layout. The effect of a change is less sure.</source>
      <translation>Eso prueba el despliegue actual. El efecto de un cambio es menos seguro.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Each station is taken to have one vehicle today.</source>
      <translation>Se supone que hoy cada parque tiene un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Distances are straight lines, which know no river or railway.</source>
      <translation>Las distancias son en línea recta, e ignoran ríos y ferrocarriles.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The calls had no time of day, so bursts of them are understated.</source>
      <translation>Los avisos no tenían hora, así que se subestiman sus picos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A zone is the area nearest to one of today's stations.</source>
      <translation>Una zona es el área más cercana a uno de los parques actuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A station that opens has no records, so its turnout is a guess.</source>
      <translation>Un parque que abre no tiene registros, así que su tiempo de salida es una suposición.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>These zones had no calls, so were not judged: {zones}.</source>
      <translation>Estas zonas no tuvieron avisos, así que no se evaluaron: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The station on record is nearly always the fastest one. If that field holds the district, and not who came, leave it out: it hides what a second vehicle at a station is worth.</source>
      <translation>El parque registrado es casi siempre el más rápido. Si ese campo contiene el distrito, y no quién acudió, prescinda de él: oculta lo que vale un segundo vehículo en un parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Near {station}, the calls before foresaw {foreseen} ({low} to {high}), and the records show {recorded} ± {margin}.</source>
      <translation>Cerca de {station}, los avisos anteriores preveían {foreseen} ({low} a {high}), y los registros muestran {recorded} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The stations changed within the log, so today's figures are of the days with today's stations: {changes}.</source>
      <translation>Los parques cambiaron a lo largo del historial, así que las cifras de hoy son las de los días con los parques actuales: {changes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} answers from {day}</source>
      <translation>{station} atiende avisos desde el {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} stops on {day}</source>
      <translation>{station} deja de atender el {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These stations count as open today, yet have stopped answering: {names}. If one is closed, give it no vehicles.</source>
      <translation>Estos parques cuentan hoy como abiertos, pero han dejado de atender avisos: {names}. Si alguno está cerrado, no le dé vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Going by the records, a vehicle is away for other duties {share:.0%} of the time.</source>
      <translation>Según los registros, un vehículo está ausente por otras tareas el {share:.0%} del tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A vehicle is assumed to be away for other duties {share:.0%} of the time.</source>
      <translation>Se supone que un vehículo está ausente por otras tareas el {share:.0%} del tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{count:,} unit(s) of other types</source>
      <translation>{count:,} unidad(es) de otros tipos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Units with no station keep their recorded times in every option: {types}.</source>
      <translation>Las unidades sin parque conservan sus tiempos registrados en todas las opciones: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These times rest on assumptions about turnout and speed, and were not checked against any recorded time. Take them as a rough guide.</source>
      <translation>Estos tiempos se basan en supuestos de salida y velocidad, y no se contrastaron con ningún tiempo registrado. Tómelos como orientativos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The model did poorly in its test on the records: use it with care.</source>
      <translation>El modelo dio mal resultado en su prueba con los registros: úselo con cautela.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Today the first vehicle takes {mean} on average.</source>
      <translation>Hoy el primer vehículo tarda {mean} de media.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle still takes {mean}.</source>
      <translation>De media, el primer vehículo sigue tardando {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} later: in {mean}, not {today}.</source>
      <translation>De media, el primer vehículo llega {change} más tarde: en {mean}, no en {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} sooner: in {mean}, not {today}.</source>
      <translation>De media, el primer vehículo llega {change} antes: en {mean}, no en {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the first vehicle of any type, no zone loses {seconds} s or more.</source>
      <translation>Según el primer vehículo, sea del tipo que sea, ninguna zona pierde {seconds} s o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone loses {seconds} s or more on average.</source>
      <translation>Ninguna zona pierde {seconds} s o más de media.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>La ayuda llega más tarde en {count:,} de las {total:,} zonas, con el {share:.1%} de los avisos: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The worst-hit neighbourhood lies {place}, and loses {change}.</source>
      <translation>El barrio más afectado está {place}, y pierde {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone gains {seconds} s or more.</source>
      <translation>Ninguna zona gana {seconds} s o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>La ayuda llega antes en {count:,} de las {total:,} zonas, con el {share:.1%} de los avisos: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zones: {zones}.</source>
      <translation>Las zonas más lentas: {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, at {mean}.</source>
      <translation>La zona más lenta sigue siendo {name}, con {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, and goes from {today} to {mean}.</source>
      <translation>La zona más lenta sigue siendo {name}, y pasa de {today} a {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.</source>
      <translation>La zona más lenta pasa a ser {name}, con {mean}. Hoy es {name_today}, con {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The change in the mean is within its margin of error.</source>
      <translation>El cambio de la media cabe dentro de su margen de error.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>There is no second vehicle any more.</source>
      <translation>Ya no hay segundo vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The second vehicle loses more, most of all in {zones}.</source>
      <translation>El segundo vehículo pierde más, sobre todo en {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>“{one}” and “{other}”</source>
      <translation>"{one}" y "{other}"</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the mean time over all calls, these cannot be told apart: {pairs}.</source>
      <translation>Por el tiempo medio de todos los avisos, no se distinguen: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Proposal</source>
      <translation>Propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>No change from today.</source>
      <translation>Sin cambios respecto a hoy.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>That closes {names}.</source>
      <translation>Eso cierra {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>The vehicles go from {today:,} to {then:,}.</source>
      <translation>Los vehículos pasan de {today:,} a {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {station} with {vehicle}.</source>
      <translation>Abra {station} con {vehicle}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Add {vehicle} at {station}.</source>
      <translation>Añada {vehicle} en {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Withdraw {vehicle} from {station}.</source>
      <translation>Retire {vehicle} de {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Move {unit} from {origin} to {station}.</source>
      <translation>Traslade {unit} de {origin} a {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {origin}, and move its vehicles to {station}.</source>
      <translation>Cierre {origin}, y traslade sus vehículos a {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Let {what} turn out in {minutes:,.3g} min.</source>
      <translation>Haga que {what} salga en {minutes:,.3g} min.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} around the clock.</source>
      <translation>Dote {what} las 24 horas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} only at these hours: {hours}.</source>
      <translation>Dote {what} solo en este horario: {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle ({type})</source>
      <translation>un vehículo ({type})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle</source>
      <translation>un vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>in {zone}, {place}</source>
      <translation>en {zone}, {place}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>around {station}</source>
      <translation>en torno a {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-east</source>
      <translation>noreste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>east</source>
      <translation>este</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-east</source>
      <translation>sureste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south</source>
      <translation>sur</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-west</source>
      <translation>suroeste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>about {km:,.0f} km {direction} of {station}</source>
      <translation>a aprox. {km:,.0f} km al {direction} de {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Only {count:,} zones have a sheet. The layer has all.</source>
      <translation>Solo {count:,} zonas tienen ficha. La capa las tiene todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Touch a zone on the map, or choose it from the list.</source>
      <translation>Toque una zona en el mapa, o elíjala en la lista.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Find your zone</source>
      <translation>Busque su zona</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>No zone has that name.</source>
      <translation>Ninguna zona tiene ese nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Link to this zone</source>
      <translation>Enlace a esta zona</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Print</source>
      <translation>Imprimir</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Today's figures are the recorded ones.</source>
      <translation>Las cifras de hoy son las registradas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Fewer than {few} have a recorded time, so today's figures are the replay's.</source>
      <translation>Menos de {few} tienen un tiempo registrado, así que las cifras de hoy son las de la simulación.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>This zone had {count:,} call(s).</source>
      <translation>Esta zona tuvo {count:,} aviso(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Who comes first, in the replay</source>
      <translation>Quién llega primero, en la simulación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>units with no station</source>
      <translation>unidades sin parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Shift {shift}</source>
      <translation>Turno {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>more crews than if fixed</source>
      <translation>más dotaciones que si fueran fijas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>fewer crews than if fixed</source>
      <translation>menos dotaciones que si fueran fijas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Change in mean time (s)</source>
      <translation>Cambio del tiempo medio (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The shifts</source>
      <translation>Los turnos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shift</source>
      <translation>Turno</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Risk per year</source>
      <translation>Riesgo anual</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews</source>
      <translation>Dotaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Fixed crews</source>
      <translation>Dotaciones fijas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>With fixed crews</source>
      <translation>Con dotaciones fijas</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>One person gives {hours:,.1f} hours on duty a week, so a crew of {size} around the clock takes {people:,.1f} staff. Of the {staff:,}, {surplus:,.1f} are left.</source>
      <translation>Una persona aporta {hours:,.1f} horas de guardia por semana, así que una dotación de {size} las 24 horas requiere {people:,.1f} profesionales. De los {staff:,}, sobran {surplus:,.1f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>What more staff would buy</source>
      <translation>Qué aportaría más personal</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>More staff, in all</source>
      <translation>Más personal, en total</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>A crew at</source>
      <translation>Una dotación en</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Highest load after</source>
      <translation>Carga máxima después</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews at each station</source>
      <translation>Dotaciones de cada parque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The busiest stations come first. The load of each crew is in brackets.</source>
      <translation>Los parques más cargados van primero. La carga de cada dotación va entre paréntesis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Crews by shift</source>
      <translation>Dotaciones por turno</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>It plans posts, and no rosters: rest between shifts is not checked.</source>
      <translation>Se planifican puestos, no cuadrantes: no se comprueba el descanso entre turnos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>All days of the week are crewed alike, and volunteers are not counted.</source>
      <translation>Todos los días de la semana se dotan igual, y no se cuentan los voluntarios.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The comparison is with the best fixed crews, which may not be today's.</source>
      <translation>La comparación es con las mejores dotaciones fijas, que pueden no ser las de hoy.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>busiest crew's load</source>
      <translation>carga de la dotación más cargada</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff for {shift}</source>
      <translation>profesionales para {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff in all shifts</source>
      <translation>profesionales en todos los turnos</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>change in the mean response time</source>
      <translation>cambio del tiempo medio de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The plan is that of fixed crews, so it changes no response time.</source>
      <translation>El plan es el de dotaciones fijas, así que no cambia ningún tiempo de respuesta.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: that takes the stations as points. Even loads may cost time.</source>
      <translation>Sin calcular: hacen falta los parques como puntos. Igualar las cargas puede costar tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: the annex says why. Even loads may cost time.</source>
      <translation>Sin calcular: el anexo explica por qué. Igualar las cargas puede costar tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>No station has fewer crews than with fixed crews, in any shift.</source>
      <translation>Ningún parque tiene menos dotaciones que con dotaciones fijas, en ningún turno.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>{count:,} station(s) have fewer crews in some shift. The busiest is {cell}, whose load goes from {before} to {after}.</source>
      <translation>{count:,} parque(s) tienen menos dotaciones en algún turno. El más cargado es {cell}, cuya carga pasa de {before} a {after}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Calls around {cell} lose most: {seconds:,.0f} s on average.</source>
      <translation>Los avisos en torno a {cell} son los que más pierden: {seconds:,.0f} s de media.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is {low:.0%} to {high:.0%} below that of fixed crews (90% interval).</source>
      <translation>Contando con el azar en los registros, la carga máxima queda entre un {low:.0%} y un {high:.0%} por debajo de la de las dotaciones fijas (intervalo del 90 %).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is still the same.</source>
      <translation>Contando con el azar en los registros, la carga máxima sigue siendo la misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is from {worse:.0%} above to {better:.0%} below that of fixed crews (90% interval). So a gain is not certain.</source>
      <translation>Contando con el azar en los registros, la carga máxima queda entre un {worse:.0%} por encima y un {better:.0%} por debajo de la de las dotaciones fijas (intervalo del 90 %). Así que la mejora no es segura.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{minutes:,} min {seconds} s</source>
      <translation>{minutes:,} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within their zone's target</source>
      <translation>dentro del objetivo de su zona</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within {minutes} minutes</source>
      <translation>en {minutes} minutos o menos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>A polygon for each station, with the station's attributes and its area in km².</source>
      <translation>Un polígono por parque, con los atributos del parque y su superficie en km².</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Area (km²)</source>
      <translation>Superficie (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Adaptive kernel</source>
      <translation>Núcleo adaptativo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>A kernel spreads each incident over its surroundings, to even out chance. The adaptive one spreads less in towns, and more in the countryside.</source>
      <translation>Un núcleo (kernel) difunde cada incidente por su entorno, para compensar el azar. El adaptativo difunde menos en la ciudad y más en el campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth selector</source>
      <translation>Selector del ancho de banda</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How the amount of smoothing is chosen. Cross-validation suits most areas. CvL is the paper's recipe, and smooths too much where the area holds water or empty land.</source>
      <translation>Cómo se elige el grado de suavizado. La validación cruzada sirve para la mayoría de los ámbitos. CvL es el método del artículo, y suaviza demasiado si el ámbito incluye agua o terreno vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cross-validation</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cronie and van Lieshout (CvL)</source>
      <translation>Cronie y van Lieshout (CvL)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How far a typical incident is spread. Left empty, it is chosen from the data.</source>
      <translation>Hasta dónde se difunde un incidente típico. Si se deja vacío, se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth (m)</source>
      <translation>Ancho de banda piloto (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>The smoothing of the first pass, which tells town from countryside for the adaptive kernel. Left empty, it is chosen from the data.</source>
      <translation>El suavizado de la primera pasada, que distingue ciudad y campo para el núcleo adaptativo. Si se deja vacío, se elige según los datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Smoothed per address</source>
      <translation>Suavizados por dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Only this many incidents at one spot are spread. The rest count where they are, so a care home's calls stay with its own station. 0 spreads them all.</source>
      <translation>Solo se difunde este número de incidentes de un mismo punto. El resto cuenta donde está, de modo que los avisos de una residencia se quedan en su parque. Con 0 se difunden todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth used (m)</source>
      <translation>Ancho de banda usado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth used (m)</source>
      <translation>Ancho de banda piloto usado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Incidents used</source>
      <translation>Incidentes usados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents unusable or outside the area</source>
      <translation>Incidentes inservibles o fuera del ámbito</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Total risk</source>
      <translation>Riesgo total</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth: {metres:,.0f} m.</source>
      <translation>Ancho de banda piloto: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Bandwidth: {metres:,.0f} m.</source>
      <translation>Ancho de banda: {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents recorded</source>
      <translation>Incidentes registrados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk (whole period)</source>
      <translation>Riesgo (todo el periodo)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, low end (90%)</source>
      <translation>Riesgo, límite inferior (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, high end (90%)</source>
      <translation>Riesgo, límite superior (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Table of all figures</source>
      <translation>Tabla de todas las cifras</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>The count, mean, 90th percentile and share on time, by zone, station, unit, kind of call, hour, month and standard.</source>
      <translation>El número, la media, el percentil 90 y la proporción a tiempo, por zona, parque, unidad, clase de aviso, hora, mes y norma.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>90th percentile (minutes)</source>
      <translation>Percentil 90 (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Option</source>
      <translation>Opción</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Breakdown</source>
      <translation>Desglose</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Item</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>{figure}, change</source>
      <translation>{figure}, cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, low end of the change</source>
      <translation>{figure}, límite inferior del cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, high end of the change</source>
      <translation>{figure}, límite superior del cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The whole fleet to share out. At 0, it is the sum of "Vehicles today".</source>
      <translation>Toda la flota que se reparte. Con 0, es la suma de "Vehículos actuales".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles (0: as many as today)</source>
      <translation>Vehículos (0: tantos como hoy)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Enter the size of the fleet in "Vehicles", or choose "Vehicles today" to keep it.</source>
      <translation>Indique el tamaño de la flota en "Vehículos", o elija "Vehículos actuales" para mantenerlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle</source>
      <translation>Riesgo máximo por vehículo</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Vehicles today</source>
      <translation>Vehículos actuales</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Each station's vehicles now. With it you see what changes, and what that gains.</source>
      <translation>Los vehículos que tiene ahora cada parque. Permite ver qué cambia y qué se gana.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Minimum vehicles</source>
      <translation>Mínimo de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The fewest that each station must have. Empty means 1.</source>
      <translation>Los que debe tener cada parque como mínimo. Vacío significa 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Maximum vehicles (bays)</source>
      <translation>Máximo de vehículos (plazas de cochera)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The most that each station can hold. Empty means no limit.</source>
      <translation>Los que caben en cada parque como máximo. Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most vehicles to move</source>
      <translation>Máximo de vehículos a trasladar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>At most this many leave their station. It needs "Vehicles today".</source>
      <translation>Como mucho, estos dejan su parque. Requiere "Vehículos actuales".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Objective</source>
      <translation>Criterio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The second uses Erlang's loss formula. It ignores help from neighbouring stations, and needs risk per year from all call types to mean much.</source>
      <translation>El segundo usa la fórmula de pérdidas de Erlang. Ignora la ayuda de los parques vecinos, y necesita el riesgo anual de todos los tipos de aviso para ser de verdad útil.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Lowest maximum risk per vehicle</source>
      <translation>Menor riesgo máximo por vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Fewest incidents that find every vehicle busy</source>
      <translation>Menos incidentes con todos los vehículos ocupados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>On average. It gives the chance that all are busy; risk must be per year.</source>
      <translation>De media. Da la probabilidad de que todos estén ocupados; el riesgo debe ser anual.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Order of vehicles</source>
      <translation>Orden de los vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>A row for each vehicle beyond the minimum, in the order they were handed out.</source>
      <translation>Una fila por cada vehículo por encima del mínimo, en el orden en que se asignaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Moves</source>
      <translation>Traslados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Which vehicles go where, the most valuable move first. It needs "Vehicles today".</source>
      <translation>Qué vehículos van adónde, con el traslado más útil primero. Requiere "Vehículos actuales".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle: {load:,.2f}, at {name}.</source>
      <translation>Riesgo máximo por vehículo: {load:,.2f}, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today it is {load:,.2f}, at {name}.</source>
      <translation>Hoy es de {load:,.2f}, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Risk per vehicle</source>
      <translation>Riesgo por vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in vehicles</source>
      <translation>Cambio de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance that all are busy</source>
      <translation>Probabilidad de todos ocupados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, low end (90%)</source>
      <translation>Vehículos, límite inferior (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, high end (90%)</source>
      <translation>Vehículos, límite superior (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance of the same number</source>
      <translation>Probabilidad del mismo número</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>From (empty: new)</source>
      <translation>De (vacío: nuevo)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>To (empty: withdrawn)</source>
      <translation>A (vacío: retirado)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Its vehicles after</source>
      <translation>Sus vehículos después</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each vehicle, with unit, type and station, and if you like crew, hours, turnout and available. "Read a dispatch export" writes one to start from. Without it, the fleet is "Vehicles today", or else the units in your records.</source>
      <translation>Una fila por vehículo, con unit, type y station y, si quiere, crew, hours, turnout y available. "Leer una exportación de avisos" escribe una de la que partir. Sin ella, la flota es la de "Vehículos actuales" o, si no, las unidades de sus registros.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet table</source>
      <translation>Tabla de flota</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type of vehicle</source>
      <translation>Tipo de vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The type that a count per station is of, as your records write it. Left empty, it is the one with the most runs among those that have stations.</source>
      <translation>El tipo al que se refiere un número por parque, tal como figura en sus registros. Si se deja vacío, es el que más movilizaciones tiene de entre los que tienen parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each unit. Correct it, and give it back as "Fleet table".</source>
      <translation>Una fila por unidad. Corríjala, y úsela como "Tabla de flota".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet</source>
      <translation>Flota</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>the units in the records</source>
      <translation>las unidades de los registros</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>assumed</source>
      <translation>supuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit in the records keeps to a station, so each station is taken to have one vehicle. Give a "Fleet table" if that is wrong.</source>
      <translation>Ninguna unidad de los registros está ligada a un parque, así que se supone un vehículo por parque. Indique una "Tabla de flota" si no es así.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Crew (people)</source>
      <translation>Dotación (personas)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Hours on duty (empty: always)</source>
      <translation>Horario de servicio (vacío: siempre)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Turnout (min)</source>
      <translation>Tiempo de salida (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share of its hours available</source>
      <translation>Parte de su horario disponible</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share busy</source>
      <translation>Ocupación</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>(no station)</source>
      <translation>(sin parque)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No vehicle in "{layer}" has a station. Fill in "station" for those to replay.</source>
      <translation>Ningún vehículo de "{layer}" tiene parque. Rellene "station" en los que deban simularse.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>"Fleet table" is given, so "Vehicles today" is not used.</source>
      <translation>Se indicó la "Tabla de flota", así que no se usa "Vehículos actuales".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit or type with a station in "{layer}" is in the records. Its types are: {types}. Write them as the records do: {logged}.</source>
      <translation>Ninguna unidad ni tipo con parque en "{layer}" figura en los registros. Sus tipos son: {types}. Escríbalos como en los registros: {logged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have runs but no row in "{layer}": {units}. Their calls go to the vehicles of their type, or keep their recorded times if there are none.</source>
      <translation>Estas unidades tienen movilizaciones pero ninguna fila en "{layer}": {units}. Sus avisos pasan a los vehículos de su tipo o, si no los hay, conservan sus tiempos registrados.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The vehicles have no types, so "Type of vehicle" is not used.</source>
      <translation>Los vehículos no tienen tipo, así que no se usa "Tipo de vehículo".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No station has a vehicle of the type "{type}". For "Type of vehicle", enter one of: {types}.</source>
      <translation>Ningún parque tiene un vehículo del tipo "{type}". En "Tipo de vehículo", indique uno de estos: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Today's fleet ({origin}): {count:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>Flota actual ({origin}): {count:,} vehículo(s) en {stations:,} parque(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>By type: {types}.</source>
      <translation>Por tipo: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These types have no station: {types}.</source>
      <translation>Estos tipos no tienen parque: {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have no station: {units}.</source>
      <translation>Estas unidades no tienen parque: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many there are to be, of one type. Left empty, those of today and one for each new station; at 0, as many as today.</source>
      <translation>Cuántos ha de haber, de un solo tipo. Si se deja vacío, los de hoy y uno por cada parque nuevo; con 0, tantos como hoy.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most stations open</source>
      <translation>Máximo de parques abiertos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>New ones included. Left empty, there is no limit.</source>
      <translation>Incluidos los nuevos. Si se deja vacío, no hay límite.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>New stations</source>
      <translation>Parques nuevos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many it may add, anywhere in the area. With roads, they lie on one.</source>
      <translation>Cuántos puede añadir, en cualquier lugar del ámbito. Si hay vías, se sitúan en una.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>At most this many leave their station, those that are withdrawn included. Left empty, a change that you ask for is advised with no further moves.</source>
      <translation>Como máximo dejan su parque tantos, incluidos los que se retiran. Si se deja vacío, el cambio que pida se aconseja sin más traslados.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The fewest that each station must have. Empty means 0, so it may close.</source>
      <translation>Los que debe tener cada parque como mínimo. Vacío significa 0, así que puede cerrar.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The most that each station can hold. A new one holds as many as the largest.</source>
      <translation>Los que caben en cada parque como máximo. En uno nuevo caben tantos como en el mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>With the last two, the mean time only settles what they leave open.</source>
      <translation>Con los dos últimos, el tiempo medio solo sirve para desempatar.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Shortest mean time</source>
      <translation>Menor tiempo medio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Most calls on time</source>
      <translation>Más avisos a tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Fastest slowest zone</source>
      <translation>Menor tiempo en la zona más lenta</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Weight of the second vehicle</source>
      <translation>Peso del segundo vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How much its mean time counts beside the first's. At 0, only the first counts.</source>
      <translation>Cuánto cuenta su tiempo medio junto al del primero. Con 0, solo cuenta el primero.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Slowest zone allowed (minutes)</source>
      <translation>Tiempo máximo por zona (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>No zone's mean may be slower. Left empty, today's slowest; at 0, no limit.</source>
      <translation>La media de ninguna zona puede superarlo. Si se deja vacío, el de la más lenta de hoy; con 0, sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Time limit (seconds)</source>
      <translation>Límite de tiempo (segundos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>For the search, its test and its tables. The log says if it was cut short.</source>
      <translation>Para la búsqueda, su prueba y sus tablas. El registro indica si se interrumpió.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>A row for each vehicle that moves, in order of worth. The advised ones come first.</source>
      <translation>Una fila por cada vehículo que se traslada, por orden de utilidad. Los aconsejados van primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>The best few places that are not close together. It needs "New stations".</source>
      <translation>Los mejores lugares que no están cerca entre sí. Requiere "Parques nuevos".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Times by size of fleet</source>
      <translation>Tiempos según el tamaño de la flota</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>What up to three vehicles more or fewer would give.</source>
      <translation>Qué se obtendría con hasta tres vehículos más o menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles in the best layout found</source>
      <translation>Vehículos en el mejor despliegue hallado</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles advised</source>
      <translation>Vehículos aconsejados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change advised</source>
      <translation>Cambio aconsejado</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time (minutes)</source>
      <translation>Cambio del tiempo medio (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Advised (1: yes)</source>
      <translation>Aconsejado (1: sí)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change for the second vehicle (minutes)</source>
      <translation>Cambio para el segundo vehículo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change in the share on time</source>
      <translation>Cambio de la proporción a tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Performance by zone</source>
      <translation>Resultados por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Each zone's calls and times, and how often the nearest station came first.</source>
      <translation>Los avisos y tiempos de cada zona, y con qué frecuencia llegó primero el parque más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Calls, and why they were late</source>
      <translation>Avisos, y por qué se llegó tarde</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>A point for each call, with its times, and the main cause if it was late.</source>
      <translation>Un punto por aviso, con sus tiempos, y la causa principal si hubo retraso.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Share reached first from the nearest station</source>
      <translation>Proporción atendida primero desde el parque más cercano</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the call</source>
      <translation>Momento del aviso</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Why late</source>
      <translation>Causa del retraso</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time, or no time on record</source>
      <translation>A tiempo, o sin tiempo registrado</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Also break down by</source>
      <translation>Desglosar también por</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Any column of the incidents, such as a shift or a battalion.</source>
      <translation>Cualquier columna de los incidentes, como un turno o una demarcación.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Compare from</source>
      <translation>Comparar desde</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The calls from this day on are set against those before it.</source>
      <translation>Los avisos a partir de este día se comparan con los anteriores.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>{what} has {count:,} different values. To break the figures down, choose a field with 1 to {most:,}.</source>
      <translation>{what} tiene {count:,} valores distintos. Para desglosar las cifras, elija un campo que tenga de 1 a {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>These units have no crew in "{layer}", so they add no people to a force: {units}.</source>
      <translation>Estas unidades no tienen dotación en "{layer}", así que no suman personas a un dispositivo: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The incidents have no recorded arrival times, so there is no performance to review. If a column holds them, choose it as "Recorded response time". Otherwise, "Predict response times" (response) estimates them from distances.</source>
      <translation>Los incidentes no tienen horas de llegada registradas, así que no hay resultados que evaluar. Si una columna las contiene, elíjala en "Tiempo de respuesta registrado". Si no, "Prever tiempos de respuesta" (response) las estima a partir de las distancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Recorded times take its place.</source>
      <translation>Los tiempos registrados lo sustituyen.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Share of time away</source>
      <translation>Parte del tiempo ausente</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From 0 to 1: how often a vehicle is at training, at repairs, or at a call that the records lack. Left empty, it is learnt from the records, or else 0.2.</source>
      <translation>De 0 a 1: con qué frecuencia un vehículo está en prácticas, en el taller o en un aviso que no consta en los registros. Si se deja vacío, se aprende de los registros o, si no, es 0.2.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Call handling (minutes)</source>
      <translation>Gestión del aviso (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the call until the alarm at the station.</source>
      <translation>Desde el aviso hasta la alarma en el parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Turnout time (minutes)</source>
      <translation>Tiempo de salida (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the alarm until the vehicle leaves.</source>
      <translation>Desde la alarma hasta que sale el vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Each station's turnout time (minutes)</source>
      <translation>Tiempo de salida de cada parque (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Volunteers take longer. Where it is empty, the general time holds.</source>
      <translation>Los voluntarios tardan más. Donde está vacío, rige el tiempo general.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Speed in a straight line (km/h)</source>
      <translation>Velocidad en línea recta (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Used without roads.</source>
      <translation>Se usa si no hay vías.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Scatter of times</source>
      <translation>Dispersión de los tiempos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>How far real times spread around the expected one, as a share of it.</source>
      <translation>Cuánto se apartan los tiempos reales del esperado, en proporción a este.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>a new site</source>
      <translation>un emplazamiento nuevo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no action "{value}". Enter one of: {names}.</source>
      <translation>no existe la acción "{value}". Indique una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{action}" takes nothing under "To", but it holds "{value}". Each row has four cells. To close a station at night, use "hours".</source>
      <translation>"{action}" no lleva nada en "A", pero contiene "{value}". Cada fila tiene cuatro celdas. Para cerrar un parque de noche, use "hours".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is both a unit and a station. Enter "unit {value}" or "station {value}".</source>
      <translation>"{value}" es a la vez una unidad y un parque. Indique "unit {value}" o "station {value}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" has no vehicles. Enter one of: {names}.</source>
      <translation>"{value}" no tiene vehículos. Indique uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}.</source>
      <translation>no existe el parque "{value}". Indique uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}", nor such a unit at a station. The stations are: {names}. The units are: {units}.</source>
      <translation>no existe el parque "{value}", ni una unidad así en un parque. Los parques son: {names}. Las unidades son: {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}. For "new", pick a point under "{point}".</source>
      <translation>no existe el parque "{value}". Indique uno de estos: {names}. Para "new", elija un punto en "{point}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>no station has a vehicle of the type "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>ningún parque tiene un vehículo del tipo "{value}". Déjelo vacío, o indique uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is no turnout time. Enter minutes, from 0 to {most}.</source>
      <translation>"{value}" no es un tiempo de salida. Indique minutos, de 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/inputs.py" />
      <source>Each station's vehicles now; 0 is a site with none. Without it, the units in your records, or else one each.</source>
      <translation>Los vehículos actuales de cada parque; 0 es un emplazamiento sin ninguno. Sin este campo, las unidades de sus registros o, si no, uno por parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>{count:,} call(s) have no time of day, and got one at random. That understates bursts of calls, when vehicles run short.</source>
      <translation>{count:,} aviso(s) no tienen hora, y recibieron una al azar. Eso subestima los picos de avisos, cuando faltan vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/new_stations.py" />
      <source>New site {number}</source>
      <translation>Emplazamiento nuevo {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/of_plan.py" />
      <source>Response times need dates, station points and today's vehicles.</source>
      <translation>Los tiempos de respuesta requieren fechas, los puntos de los parques y los vehículos actuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Response times were not computed. {cause}</source>
      <translation>No se calcularon los tiempos de respuesta. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Action</source>
      <translation>Acción</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>What</source>
      <translation>Qué</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Changes to try</source>
      <translation>Cambios que probar</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>A row for each change; rows with the same option belong together. The actions are: close (a station); remove (a unit); move (a unit or a station, to a station or to new); add (a type, to a station or to new); hours (of a unit or a station, such as 08:00-20:00); turnout (likewise, in minutes).</source>
      <translation>Una fila por cambio; las filas de una misma opción van juntas. Las acciones son: close (cerrar un parque); remove (retirar una unidad); move (trasladar una unidad o un parque, a un parque o a new); add (añadir un tipo, a un parque o a new); hours (horario de una unidad o un parque, como 08:00-20:00); turnout (igualmente, tiempo de salida en minutos).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Open a station at</source>
      <translation>Abrir un parque en</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Pick it on the map. It gets one vehicle, unless the changes use it as "new".</source>
      <translation>Elija el lugar en el mapa. Recibe un vehículo, salvo que los cambios lo usen como "new".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Vehicles proposed</source>
      <translation>Vehículos propuestos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Each station's vehicles in the proposal; 0 closes it. Without it, today's.</source>
      <translation>Los vehículos de cada parque en la propuesta; 0 lo cierra. Sin este campo, los actuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Give the options in "{table}" a name other than "{name}".</source>
      <translation>Dé a las opciones de "{table}" un nombre distinto de "{name}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>"{name}" lies {km:,.0f} km from the nearest call. Pick it on the map, or give X, then Y, and their CRS.</source>
      <translation>"{name}" está a {km:,.0f} km del aviso más cercano. Elija el punto en el mapa, o indique X, luego Y, y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>{what} is empty, so as today, for: {rows}.</source>
      <translation>{what} está vacío, y queda como hoy, en: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>the name "{name}" is taken. Give the option another.</source>
      <translation>el nombre "{name}" ya está en uso. Dé otro a la opción.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>a run compares up to {most} options. Split them.</source>
      <translation>una ejecución compara hasta {most} opciones. Repártalas en varias.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of response times</source>
      <translation>Mapa de tiempos de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes that the first vehicle is expected to take.</source>
      <translation>Un ráster de los minutos que se espera que tarde el primer vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of the change</source>
      <translation>Mapa del cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes by which it comes later than today, or sooner.</source>
      <translation>Un ráster de los minutos que llega más tarde, o antes, que hoy.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Response times by zone</source>
      <translation>Tiempos de respuesta por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Each zone's times, today and as proposed.</source>
      <translation>Los tiempos de cada zona, hoy y con la propuesta.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Zones under each option</source>
      <translation>Zonas con cada opción</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A row for each zone and option. The other layers show the first option.</source>
      <translation>Una fila por zona y opción. Las demás capas muestran la primera opción.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Second vehicle (minutes)</source>
      <translation>Segundo vehículo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, today</source>
      <translation>{figure}, hoy</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Typical error of a zone's mean in the test (minutes)</source>
      <translation>Error típico de la media de una zona en la prueba (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>More calls late in a year</source>
      <translation>Avisos con retraso adicionales al año</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Loss of the worst-hit neighbourhood (minutes)</source>
      <translation>Pérdida del barrio más perjudicado (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year, today</source>
      <translation>Avisos al año, hoy</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy, today</source>
      <translation>Parte del tiempo ocupado, hoy</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>The maps of times are of the type "{type}".</source>
      <translation>Los mapas de tiempos son del tipo "{type}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Stations with their risk</source>
      <translation>Parques con su riesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>A layer or table with a row per station. CSV and XLSX files work as they are.</source>
      <translation>Una capa o tabla con una fila por parque. Los archivos CSV y XLSX sirven tal cual.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Each station's expected incidents.</source>
      <translation>Los incidentes esperados de cada parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The last row's risk is the sum of the others. If it is a total, remove it.</source>
      <translation>El riesgo de la última fila es la suma de las demás. Si es un total, elimínela.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The input's rows, with the allocation added.</source>
      <translation>Las filas de la entrada, con el reparto añadido.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents a year</source>
      <translation>incidentes al año</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents over the whole period</source>
      <translation>incidentes en todo el periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents a year</source>
      <translation>incidentes ponderados al año</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents over the whole period</source>
      <translation>incidentes ponderados en todo el periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>Risk, in {unit}</source>
      <translation>Riesgo, en {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Incidents per crew in 24 hours</source>
      <translation>Incidentes por dotación en 24 horas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Weighted incidents per crew in 24 hours</source>
      <translation>Incidentes ponderados por dotación en 24 horas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{station} in the shift {shift}</source>
      <translation>{station} en el turno {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Keep the same {count:,} crews on duty around the clock.</source>
      <translation>Mantenga las mismas {count:,} dotaciones de guardia las 24 horas.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{count:,} in the shift {shift}</source>
      <translation>{count:,} en el turno {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Crews to keep on duty: {crews}.</source>
      <translation>Dotaciones que mantener de guardia: {crews}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The busiest crew, at {cell}, then meets {load} {unit} in 24 hours on duty.</source>
      <translation>La dotación más cargada, en {cell}, atiende entonces {load} {unit} en 24 horas de guardia.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>weighted incidents</source>
      <translation>incidentes ponderados</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>incidents</source>
      <translation>incidentes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>That is {share:.0%} less than the {load} with fixed crews: the same staff, placed as well as they can be if every shift is crewed alike.</source>
      <translation>Es un {share:.0%} menos que los {load} con dotaciones fijas: el mismo personal, repartido del mejor modo si todos los turnos se dotan igual.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Fixed crews, the same in every shift, do as well on that.</source>
      <translation>Las dotaciones fijas, iguales en todos los turnos, logran lo mismo en eso.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle there has a crew, so only another vehicle lowers it.</source>
      <translation>Allí todos los vehículos tienen dotación, así que solo otro vehículo reduce esa carga.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle has a crew in every shift, and {count:,.0f} staff are left over.</source>
      <translation>Todos los vehículos tienen dotación en todos los turnos, y sobran {count:,.0f} profesionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The next crew would go to {cell}, and take {count:,} more staff.</source>
      <translation>La siguiente dotación iría a {cell}, y requeriría {count:,} profesionales más.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each station's vehicles, such as "Plan vehicles and crews" gives.</source>
      <translation>Los vehículos de cada parque, como los que da "Planificar vehículos y dotaciones".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shifts start at</source>
      <translation>Inicio de los turnos</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Everyone on the payroll who rides a vehicle, in all shifts together.</source>
      <translation>Toda la plantilla que sale en los vehículos, sumando todos los turnos.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Crew size</source>
      <translation>Tamaño de la dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The people that one vehicle needs.</source>
      <translation>Las personas que necesita un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each shift lasts until the next one starts, on every day of the week.</source>
      <translation>Cada turno dura hasta que empieza el siguiente, todos los días de la semana.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Most hours a week</source>
      <translation>Máximo de horas semanales</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>What one person may work on average, by law or by contract.</source>
      <translation>Lo que una persona puede trabajar de media, por ley o por contrato.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Share of hours lost</source>
      <translation>Parte de horas perdidas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>To leave, training and sickness, from 0 to 1.</source>
      <translation>Por permisos, formación y bajas, de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Vehicles with a full crew</source>
      <translation>Vehículos con dotación completa</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>There are no incidents in the shift {shift}.</source>
      <translation>No hay incidentes en el turno {shift}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shift {shift}: {count:,} incidents.</source>
      <translation>Turno {shift}: {count:,} incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The records are quietest from {start}:00 to {end}:00, and not before dawn. If their times are in UTC, so are these shifts: convert them to your own clock first.</source>
      <translation>Los registros tienen menos actividad de {start}:00 a {end}:00, y no de madrugada. Si sus horas están en UTC, estos turnos también: conviértalas antes a su hora local.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The filter leaves out some hours or days. A shift that it cuts into seems quieter than it is, and may get too few crews.</source>
      <translation>El filtro excluye algunas horas o días. Un turno al que recorta parece más tranquilo de lo que es, y puede quedarse corto de dotaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shifts need the time of day, and {untimed:,} of the {count:,} incidents have none. Choose an "Incident date" that holds it. If it stands in a column of its own, run "Read a dispatch export" first.</source>
      <translation>Los turnos necesitan la hora del día, y {untimed:,} de los {count:,} incidentes no la tienen. Elija una "Fecha del incidente" que la contenga. Si está en una columna aparte, ejecute antes "Leer una exportación de avisos".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>{count:,} incident(s) have no time of day. They are taken to fall like the rest.</source>
      <translation>{count:,} incidente(s) no tienen hora. Se supone que se reparten como los demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes about as soon as with fixed crews.</source>
      <translation>En el conjunto del día, la ayuda llega casi igual de pronto que con dotaciones fijas.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s later on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}). The plan evens out the work, at that price.</source>
      <translation>En el conjunto del día, la ayuda llega de media {seconds:,.1f} s después que con dotaciones fijas (intervalo del 90 %: {near:,.1f} a {far:,.1f}). El plan iguala el trabajo, a ese precio.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s sooner on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}).</source>
      <translation>En el conjunto del día, la ayuda llega de media {seconds:,.1f} s antes que con dotaciones fijas (intervalo del 90 %: {near:,.1f} a {far:,.1f}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s later.</source>
      <translation>En el turno {shift} llega {s:,.1f} s después.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s sooner.</source>
      <translation>En el turno {shift} llega {s:,.1f} s antes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>The times are assumed, as the records hold none.</source>
      <translation>Los tiempos son supuestos, ya que los registros no contienen ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The professionals to share out: those on one shift, or with "People per seat", the whole payroll.</source>
      <translation>Los profesionales que se reparten: los de un turno o, con "Personas por puesto", toda la plantilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Seats per crew</source>
      <translation>Puestos por dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People</source>
      <translation>Personas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each station's volunteers. They fill seats at that station only.</source>
      <translation>Los voluntarios de cada parque. Solo cubren puestos en ese parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteer turnout</source>
      <translation>Asistencia de voluntarios</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The share of volunteers who come when called, from 0 to 1. People are rounded down.</source>
      <translation>La proporción de voluntarios que acuden cuando se les llama, de 0 a 1. Se redondea hacia abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People per seat</source>
      <translation>Personas por puesto</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People on the payroll to keep one seat filled, with shifts, leave, training and legal working hours.</source>
      <translation>Personas en plantilla para mantener cubierto un puesto, contando turnos, permisos, formación y jornada legal.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Roles</source>
      <translation>Funciones</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>From most to least qualified. A person can fill their own role or a later one, and volunteers fill the last. It replaces "Staff" and "Crew size".</source>
      <translation>De mayor a menor cualificación. Una persona puede cubrir su función o una posterior, y los voluntarios cubren la última. Sustituye a "Personal" y "Tamaño de la dotación".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Order of staff</source>
      <translation>Orden del personal</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row for each person on duty beyond the first crews, in the order handed out.</source>
      <translation>Una fila por cada persona de guardia más allá de las primeras dotaciones, en el orden en que se asignaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff per role</source>
      <translation>Personal por función</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row per station and role.</source>
      <translation>Una fila por parque y función.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Highest risk per crewed vehicle</source>
      <translation>Riesgo máximo por vehículo con dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff for whom no seat is left</source>
      <translation>Personal para el que no queda puesto</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each row of "Roles" takes a name, the seats per crew and the people, such as driver, 1, 40. It holds: {rows}.</source>
      <translation>Cada fila de "Funciones" lleva un nombre, los puestos por dotación y las personas, como conductor, 1, 40. Contiene: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>"Roles" is filled in, so "Staff" and "Crew size" are not used.</source>
      <translation>Se ha rellenado "Funciones", así que no se usan "Personal" ni "Tamaño de la dotación".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>{crewed:,} vehicles have a full crew. Highest risk per crewed vehicle: {load:,.2f}, at {name}.</source>
      <translation>{crewed:,} vehículos tienen dotación completa. Riesgo máximo por vehículo con dotación: {load:,.2f}, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The role that limits the plan is "{role}".</source>
      <translation>La función que limita el plan es "{role}".</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Surplus: {count:,} staff are left, who can keep no further seat filled.</source>
      <translation>Excedente: sobran {count:,} profesionales, que no pueden mantener cubierto ningún puesto más.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>With the same people on today's vehicles it is {load:,.2f}, at {name}.</source>
      <translation>Con las mismas personas en los vehículos actuales es de {load:,.2f}, en {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>No crew follows {count:,} of the vehicles that the plan moves or adds: that would take {people:,} more staff.</source>
      <translation>Quedan sin dotación {count:,} de los vehículos que el plan traslada o añade: harían falta {people:,} profesionales más.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff on duty</source>
      <translation>Personal de guardia</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers who turn out</source>
      <translation>Voluntarios que acuden</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People beyond the last full crew</source>
      <translation>Personas tras la última dotación completa</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Risk per crewed vehicle</source>
      <translation>Riesgo por vehículo con dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Its staff on duty after</source>
      <translation>Su personal de guardia después</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>What the times are judged by. These are examples: check them against the edition in force.</source>
      <translation>Con qué se juzgan los tiempos. Son ejemplos: cotéjelos con la edición vigente.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Your own standards</source>
      <translation>Sus propias normas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>A table with the columns name and minutes, and if needed share, measure, class, priority, type and count. Rows with the same name must all be met.</source>
      <translation>Una tabla con las columnas name y minutes y, si hace falta, share, measure, class, priority, type y count. Las filas con el mismo nombre deben cumplirse todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>In "{layer}", the column "{column}" names {unknown}, which the calls do not have. They have: {known}.</source>
      <translation>En "{layer}", la columna "{column}" nombra {unknown}, que los avisos no tienen. Tienen: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/study.py" />
      <source>No service area was given, so one of {km2:,.0f} km² was drawn around the incidents and stations, without far strays. It may hold water, or a neighbour's ground.</source>
      <translation>No se indicó un ámbito de servicio, así que se trazó uno de {km2:,.0f} km² alrededor de los incidentes y parques, sin los puntos muy alejados. Puede incluir agua, o territorio de un servicio vecino.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Test the method on past years</source>
      <translation>Probar el método con años pasados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Shows how well each way of estimating risk would have foreseen your own incidents.
It splits them into periods, estimates from each, and scores against the next. Each estimate is scaled to the next period's total, so that trends do not mask the comparison. An incomplete last period is left out.
Lower scores are better, and the log says when the differences are within noise.</source>
      <translation>Muestra hasta qué punto cada forma de estimar el riesgo habría previsto sus propios incidentes.
Los divide en periodos, estima con cada uno y puntúa frente al siguiente. Cada estimación se escala al total del periodo siguiente, para que las tendencias no enmascaren la comparación. Si el último periodo está incompleto, se excluye.
Las puntuaciones más bajas son mejores, y el registro indica cuándo las diferencias caben dentro del azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Months per period</source>
      <translation>Meses por periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Use as many months as you would base a plan on.</source>
      <translation>Use tantos meses como usaría para basar un plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>With a fleet, it also gives the highest load that each plan would have met.</source>
      <translation>Con una flota, da también la carga máxima que habría soportado cada plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A row for each method.</source>
      <translation>Una fila por método.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A page to print or send: the verdict and the scores.</source>
      <translation>Una página para imprimir o enviar: la conclusión y las puntuaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method with the smallest error</source>
      <translation>Método con el menor error</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Typical error per catchment (RMSE)</source>
      <translation>Error típico por área de actuación (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Draw catchments in straight lines</source>
      <translation>Trazar áreas de actuación en línea recta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Gives each place in the service area to its nearest station, as the crow flies.
The catchments (Voronoi cells) cover the area without gaps. Stations on the same spot get the same catchment. A station that is nearest to no part of the area keeps its row, without a polygon.</source>
      <translation>Asigna cada lugar del ámbito de servicio a su parque más cercano, en línea recta.
Las áreas de actuación (polígonos de Voronoi) cubren el ámbito sin huecos. Los parques situados en un mismo punto reciben la misma área. Un parque que no es el más cercano a ninguna parte del ámbito conserva su fila, sin polígono.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Allocate crews</source>
      <translation>Repartir dotaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Shares out staff so that the highest risk per crewed vehicle is as low as possible.
A vehicle runs only with a full crew. Every station gets one crew, and each further one goes where the load is highest. People who complete no crew are spares.
Volunteers, shifts and roles are among the advanced parameters.</source>
      <translation>Reparte el personal para que el riesgo máximo por vehículo con dotación sea lo más bajo posible.
Un vehículo solo sale con la dotación completa. Cada parque recibe una dotación, y cada una de las siguientes va adonde la carga es mayor. Quienes no completan una dotación quedan de reserva.
Los voluntarios, los turnos y las funciones están entre los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Each station's vehicles.</source>
      <translation>Los vehículos de cada parque.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Crew allocation</source>
      <translation>Reparto de dotaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Read a dispatch export</source>
      <translation>Leer una exportación de avisos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Turns a dispatch system's export into a tidy layer of runs, and a table of the fleet that it shows.
The other tools read most exports as they are. Use this one to see what is understood, to join two tables, or to choose a column that is not found: the log says which was taken for what, and the advanced settings overrule that.
Give the runs to any other tool as "Incidents". Correct the fleet where you know better, and give it as "Fleet table".</source>
      <translation>Convierte la exportación de un sistema de despacho en una capa ordenada de movilizaciones, y en una tabla de la flota que refleja.
Las demás herramientas leen casi todas las exportaciones tal cual. Use esta para ver qué se entiende, unir dos tablas o elegir una columna que no se encuentra: el registro indica para qué se usó cada una, y los parámetros avanzados prevalecen sobre eso.
Pase las movilizaciones a cualquier otra herramienta como "Incidentes". Corrija la flota donde la conozca mejor, y pásela como "Tabla de flota".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>A point for each unit sent, with its call, station and moments.</source>
      <translation>Un punto por unidad enviada, con su aviso, parque y momentos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs used</source>
      <translation>Movilizaciones usadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>No column with the arrivals was found. If there is one, choose it as "Recorded response time".</source>
      <translation>No se halló ninguna columna con las llegadas. Si la hay, elíjala en "Tiempo de respuesta registrado".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Where it stands apart from the date.</source>
      <translation>Si está separada de la fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of incident, such as a fire or a medical call.</source>
      <translation>La clase de incidente, como un incendio o una asistencia sanitaria.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>How urgent the call was. The records tell which is the most urgent.</source>
      <translation>La urgencia del aviso. Los registros revelan qué prioridad es la más urgente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The vehicle's name or call sign.</source>
      <translation>El nombre o indicativo del vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of vehicle, such as an engine or an ambulance.</source>
      <translation>La clase de vehículo, como una autobomba o una ambulancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit was alerted, or how long that took.</source>
      <translation>Cuándo se activó la unidad, o cuánto se tardó.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit left, or how long that took.</source>
      <translation>Cuándo salió la unidad, o cuánto tardó.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Map risk per km²</source>
      <translation>Crear mapa de riesgo por km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Makes a heatmap whose values mean something: expected incidents per km².
The amount of smoothing is chosen from the data, and no risk leaks over the area's edge. Each cell holds an average, so values times cell area add up to the total risk at any cell size. Cells wholly outside the area are NoData.</source>
      <translation>Crea un mapa de calor cuyos valores significan algo: incidentes esperados por km².
El grado de suavizado se elige según los datos, y no se escapa riesgo por el borde del ámbito. Cada celda contiene una media, de modo que los valores por la superficie de la celda suman el riesgo total con cualquier tamaño de celda. Las celdas totalmente fuera del ámbito quedan sin datos (NoData).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Risk per km²</source>
      <translation>Riesgo por km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>A raster in the area's CRS if that is true to scale, else in a local one.</source>
      <translation>Un ráster en el SRC del ámbito si este conserva la escala y, si no, en uno local.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Cell size: {metres:g} m.</source>
      <translation>Tamaño de celda: {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Choose stations and vehicles</source>
      <translation>Elegir parques y vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Finds the stations and vehicles that give the best response times: which to close, where to build, or the few best moves.
Choose your calls and stations, and set your limits. A station with 0 vehicles today is a site that may open. By default no zone may get slower than today's slowest.
Ask for fewer vehicles, fewer stations or a new one, and the advice is that change alone. Otherwise it is the moves that pay on calls which the search never saw.
The field "advised" holds the advice, which the maps and figures follow. In a model, pass that one on. "vehicles" holds the best layout found.</source>
      <translation>Halla los parques y vehículos que dan los mejores tiempos de respuesta: cuáles cerrar, dónde construir, o los pocos traslados que más aportan.
Elija sus avisos y parques, y fije sus límites. Un parque con 0 vehículos hoy es un emplazamiento que puede abrir. De forma predeterminada, ninguna zona puede quedar más lenta que la más lenta de hoy.
Si pide menos vehículos, menos parques o uno nuevo, se aconseja solo ese cambio. Si no, se aconsejan los traslados que compensan con avisos que la búsqueda nunca vio.
El campo "advised" contiene lo aconsejado, que es lo que siguen los mapas y las cifras. En un modelo, pase ese campo. "vehicles" contiene el mejor despliegue hallado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Layout</source>
      <translation>Despliegue</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The stations with their vehicles, and a row at the end for each new one.</source>
      <translation>Los parques con sus vehículos, y una fila al final por cada parque nuevo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A page to print or send: the recommendation and its evidence.</source>
      <translation>Una página para imprimir o enviar: la recomendación y su fundamento.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The advice is to keep today's layout</source>
      <translation>Se aconseja mantener el despliegue actual</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Review past performance</source>
      <translation>Hacer balance de resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Tells how soon help came, whether that met your standard, and why calls were late.
Give the dispatch system's export as it is, and the stations. The columns are found unaided. Every figure is counted from the records; nothing is simulated.
The report has the times of each stage by zone, station, hour, month and kind of call, and the tables of a Standards of Cover. With "Compare from", it also tells what has changed.</source>
      <translation>Indica cuánto tardó en llegar la ayuda, si eso cumplió su norma, y por qué hubo retrasos.
Indique la exportación del sistema de despacho tal cual, y los parques. Las columnas se detectan solas. Todas las cifras se cuentan a partir de los registros; nada se simula.
El informe da los tiempos de cada fase por zona, parque, hora, mes y clase de aviso, y las tablas de un estudio de cobertura (Standards of Cover). Con "Comparar desde", también indica qué ha cambiado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>A page to print or publish. It shows no single call.</source>
      <translation>Una página para imprimir o publicar. No muestra ningún aviso individual.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan vehicles and crews</source>
      <translation>Planificar vehículos y dotaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Estimates each station's risk from past incidents, then shares out vehicles and crews so that the most burdened one carries as little as possible.
Choose your incidents, stations and service area, and enter your fleet. Add staff to plan crews too. Risk means the incidents to expect in a station's catchment, and load means risk per vehicle.
You get a map, tables, and a report that says how sure the plan is and what it gains. No data at hand? Run "Make a sample region" first.</source>
      <translation>Estima el riesgo de cada parque a partir de los incidentes pasados, y reparte vehículos y dotaciones para que el más cargado soporte lo menos posible.
Elija sus incidentes, parques y ámbito de servicio, e indique su flota. Añada el personal para planificar también las dotaciones. El riesgo son los incidentes esperados en el área de actuación de un parque, y la carga es el riesgo por vehículo.
Obtendrá un mapa, tablas y un informe que dice qué certeza tiene el plan y qué se gana con él. ¿No tiene datos a mano? Ejecute antes "Crear una región de ejemplo".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>A catchment for each station, with its risk, vehicles and staff.</source>
      <translation>Un área de actuación por parque, con su riesgo, sus vehículos y su personal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan on the stations</source>
      <translation>Plan sobre los parques</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>The same fields on the station points, to pass to "Predict response times".</source>
      <translation>Los mismos campos sobre los puntos de los parques, para pasarlos a "Prever tiempos de respuesta".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>"Plan on the stations" needs station points. With districts, skip that output.</source>
      <translation>"Plan sobre los parques" requiere los puntos de los parques. Con distritos, omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>No crews were planned. For volunteers alone, set "Staff" to 0.</source>
      <translation>No se planificaron dotaciones. Si solo hay voluntarios, ponga "Personal" en 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>How often vehicles are busy follows from the risk per year. Choose an "Incident date", or enter "Years covered".</source>
      <translation>La frecuencia con que los vehículos están ocupados se deduce del riesgo anual. Elija una "Fecha del incidente", o indique los "Años abarcados".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Predict response times</source>
      <translation>Prever tiempos de respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Tells how much sooner or later help would come in each zone, if you moved vehicles, or opened or closed stations.
Choose your dispatch export and your stations. Then list the changes to try, or pick a place for a new station. Your past calls are replayed with today's vehicles and with each option. Give all the calls that these vehicles answer, since each keeps one busy.
If your records hold the real response times, today's figures are those, and the report says how far to trust each change.</source>
      <translation>Indica cuánto antes o después llegaría la ayuda a cada zona, si trasladara vehículos, o abriera o cerrara parques.
Elija su exportación de avisos y sus parques. Después enumere los cambios que probar, o elija un lugar para un parque nuevo. Sus avisos pasados se simulan con los vehículos actuales y con cada opción. Incluya todos los avisos que atienden estos vehículos, ya que cada uno ocupa un vehículo.
Si sus registros contienen los tiempos de respuesta reales, esas son las cifras de hoy, y el informe dice hasta qué punto fiarse de cada cambio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Stations under the proposal</source>
      <translation>Parques con la propuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>The stations, with their calls and busy share, today and as proposed.</source>
      <translation>Los parques, con sus avisos y la parte del tiempo ocupados, hoy y con la propuesta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>A page to print or send: who gains, who loses, and how much.</source>
      <translation>Una página para imprimir o enviar: quién gana, quién pierde y cuánto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimate risk per catchment</source>
      <translation>Estimar el riesgo por área de actuación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimates how many incidents to expect in each catchment, with a 90% interval.
Past incidents are smoothed to even out chance, and then added up over each catchment. The risks add up to the incidents used. Where catchments overlap they share the risk equally, and incidents in a gap between them count as outside.</source>
      <translation>Estima cuántos incidentes cabe esperar en cada área de actuación, con un intervalo del 90 %.
Los incidentes pasados se suavizan para compensar el azar, y luego se suman en cada área. La suma de los riesgos es igual a los incidentes usados. Donde las áreas se solapan, comparten el riesgo a partes iguales, y los incidentes en un hueco entre ellas cuentan como fuera del ámbito.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>The catchments, with the incidents recorded, the risk and its interval.</source>
      <translation>Las áreas de actuación, con los incidentes registrados, el riesgo y su intervalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Risk per catchment</source>
      <translation>Riesgo por área de actuación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Draw catchments by travel time</source>
      <translation>Trazar áreas de actuación por tiempo de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Gives each place in the service area to the station that reaches it soonest by road.
The time is the station's turnout, plus the drive, plus the last stretch from the nearest road. That stretch never crosses a gap in the area, so cut rivers and lakes out of it. Lines join only where they share a vertex.
Use the result as the stations in "Plan vehicles and crews". With main roads alone, it may be no closer to your real districts than straight lines are.</source>
      <translation>Asigna cada lugar del ámbito de servicio al parque que llega antes por la red viaria.
El tiempo es el de salida del parque, más el trayecto, más el último tramo desde la vía más cercana. Ese tramo nunca cruza un hueco del ámbito, así que recorte de él los ríos y lagos. Las líneas solo se unen donde comparten un vértice.
Use el resultado como parques en "Planificar vehículos y dotaciones". Solo con las vías principales, puede que no se acerque más a sus distritos reales que las líneas rectas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Minutes from the alarm until a vehicle leaves. Volunteers take longer.</source>
      <translation>Minutos desde la alarma hasta que sale un vehículo. Los voluntarios tardan más.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Travel time</source>
      <translation>Tiempo de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>A raster of the minutes until the first vehicle arrives, turnout included.</source>
      <translation>Un ráster de los minutos hasta que llega el primer vehículo, incluido el tiempo de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Make a sample region</source>
      <translation>Crear una región de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Makes up a region with towns, villages and a lake, to try the plugin without data.
It has four years of incidents, stations with vehicles, bays and volunteers, and roads. None of it is real: it lies in the North Sea. With the defaults, try a plan for 39 vehicles and 200 staff.</source>
      <translation>Inventa una región con ciudades, pueblos y un lago, para probar el complemento sin datos.
Tiene cuatro años de incidentes, parques con vehículos, plazas de cochera y voluntarios, y vías. Nada es real: está en el mar del Norte. Con los valores predeterminados, pruebe un plan para 39 vehículos y 200 profesionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>How many incidents to make up.</source>
      <translation>Cuántos incidentes inventar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The region grows with its stations.</source>
      <translation>La región crece con sus parques.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same seed gives the same region.</source>
      <translation>La misma semilla da la misma región.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample area (made up)</source>
      <translation>Ámbito de ejemplo (ficticio)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The service area, with a lake.</source>
      <translation>El ámbito de servicio, con un lago.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample roads (made up)</source>
      <translation>Vías de ejemplo (ficticias)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With speed, in km/h.</source>
      <translation>Con velocidad, en km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample incidents (made up)</source>
      <translation>Incidentes de ejemplo (ficticios)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With date, type, duration in minutes, and the first vehicle's seconds and station.</source>
      <translation>Con fecha, tipo, duración en minutos, y los segundos y el parque del primer vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample stations (made up)</source>
      <translation>Parques de ejemplo (ficticios)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With name, current vehicles, bays, volunteers, turnout in minutes, and a proposal to try.</source>
      <translation>Con nombre, vehículos actuales, plazas de cochera, voluntarios, tiempo de salida en minutos y una propuesta para probar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample dispatch export (made up)</source>
      <translation>Exportación de avisos de ejemplo (ficticia)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same incidents as a dispatch system gives them: a row for each unit sent, with the moment of each stage.</source>
      <translation>Los mismos incidentes, tal como los da un sistema de despacho: una fila por unidad enviada, con el momento de cada fase.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample region (made up)</source>
      <translation>Región de ejemplo (ficticia)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>This region is made up. Use it to try the plugin, and for nothing else.</source>
      <translation>Esta región es ficticia. Úsela para probar el complemento, y para nada más.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Plan crews by shift</source>
      <translation>Planificar dotaciones por turno</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Finds how many crews each station should have in each shift, so that the busiest crew carries as little as possible within your payroll and working hours.
Choose incidents that have a time of day, and stations with their vehicles. Every station keeps at least one crew at all hours.
You get a map for each shift (tick one in the legend), a fleet table, and a report with the gain and what it does to response times. It plans posts, and no rosters.</source>
      <translation>Halla cuántas dotaciones debe tener cada parque en cada turno, para que la más cargada soporte lo menos posible con su plantilla y su jornada.
Elija incidentes que tengan hora, y parques con sus vehículos. Cada parque conserva al menos una dotación a todas horas.
Obtiene un mapa por turno (marque uno en la leyenda), una tabla de flota, y un informe con la mejora y su efecto en los tiempos de respuesta. Se planifican puestos, no cuadrantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A catchment for each station and shift, with its risk, crews and staff.</source>
      <translation>Un área de actuación por parque y turno, con su riesgo, dotaciones y personal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>The crewed vehicles with their hours, for "Predict response times".</source>
      <translation>Los vehículos con dotación y sus horarios, para "Prever tiempos de respuesta".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Most incidents per crew in 24 hours</source>
      <translation>Máximo de incidentes por dotación en 24 horas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Staff who are left, too few for a crew</source>
      <translation>Personal sobrante, insuficiente para una dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Place special vehicles</source>
      <translation>Situar vehículos especiales</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chooses which stations get a ladder, a wildfire truck or another scarce vehicle.
Use the filter to pick the incidents that need it. The choice gives the shortest mean distance to them or, as an advanced setting, the most risk within a radius. Distances are straight lines.
No other choice is better, unless the log says that time ran out. The outputs keep every station's row, and give the chosen ones a catchment.</source>
      <translation>Elige qué parques reciben una autoescala, una autobomba forestal u otro vehículo escaso.
Use el filtro para seleccionar los incidentes que lo necesitan. La elección da la menor distancia media a ellos o, como ajuste avanzado, el mayor riesgo dentro de un radio. Las distancias son en línea recta.
Ninguna otra elección es mejor, salvo que el registro indique que se agotó el tiempo. Las salidas conservan la fila de cada parque, y dan un área de actuación a los elegidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The special vehicles to place, one per chosen station.</source>
      <translation>Los vehículos especiales que se sitúan, uno por parque elegido.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The first serves everyone a little better; the second meets a standard.</source>
      <translation>El primero atiende a todos un poco mejor; el segundo cumple una norma.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Shortest mean distance</source>
      <translation>Menor distancia media</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Most risk within the radius</source>
      <translation>Mayor riesgo dentro del radio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Radius (m)</source>
      <translation>Radio (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>How far a vehicle counts as covering.</source>
      <translation>Hasta dónde se considera que cubre un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Eligible stations</source>
      <translation>Parques aptos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those with room, by yes, true or 1. Without it, all are eligible.</source>
      <translation>Marca los que tienen sitio, con yes, true o 1. Sin este campo, todos son aptos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations that keep theirs</source>
      <translation>Parques que conservan el suyo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those that must be chosen, by yes, true or 1.</source>
      <translation>Marca los que deben elegirse, con yes, true o 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The search stops after this, with the best choice so far.</source>
      <translation>Pasado este tiempo, la búsqueda se detiene con la mejor elección hasta entonces.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicles</source>
      <translation>Vehículos especiales</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Every station's row. The chosen ones have a vehicle, a catchment and its risk.</source>
      <translation>La fila de cada parque. Los elegidos tienen un vehículo, un área de actuación y su riesgo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations chosen</source>
      <translation>Parques elegidos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The same rows and fields on the station points, with the chosen ones marked.</source>
      <translation>Las mismas filas y campos sobre los puntos de los parques, con los elegidos marcados.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Mean distance, weighted by risk (m)</source>
      <translation>Distancia media, ponderada por el riesgo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Share of the risk within the radius (0 to 1)</source>
      <translation>Proporción del riesgo dentro del radio (0 a 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Proven optimality gap (0 to 1)</source>
      <translation>Brecha de optimalidad demostrada (0 a 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chosen: {names}. The mean distance is {metres:,.0f} m.</source>
      <translation>Elegidos: {names}. La distancia media es de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>{share:.1%} of the risk lies within the radius.</source>
      <translation>El {share:.1%} del riesgo queda dentro del radio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicle</source>
      <translation>Vehículo especial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>not chosen</source>
      <translation>no elegido</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>chosen</source>
      <translation>elegido</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Allocate vehicles</source>
      <translation>Repartir vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Shares out a fleet so that the highest load (risk per vehicle) is as low as possible.
Every station gets one vehicle, and each further one goes where the load is highest. No other allocation does better. Given today's vehicles, it moves as few as it can.
The other objective minimises the incidents that find all of their station's vehicles busy. It needs risk per year, from all call types to mean much, and it ignores help from neighbouring stations.</source>
      <translation>Reparte una flota para que la carga máxima (riesgo por vehículo) sea lo más baja posible.
Cada parque recibe un vehículo, y cada uno de los siguientes va adonde la carga es mayor. Ningún otro reparto es mejor. Si se indican los vehículos actuales, traslada los menos posibles.
El otro criterio minimiza los incidentes que hallan ocupados todos los vehículos de su parque. Necesita el riesgo anual, de todos los tipos de aviso para ser de verdad útil, e ignora la ayuda de los parques vecinos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Vehicle allocation</source>
      <translation>Reparto de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Its load before</source>
      <translation>Su carga antes</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station's row</source>
      <translation>Fila del parque</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>The input's field "{old}" is kept as "{new}".</source>
      <translation>El campo "{old}" de la entrada se conserva como "{new}".</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that would overwrite "{other}"</source>
      <translation>eso sobrescribiría "{other}"</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder does not exist</source>
      <translation>la carpeta no existe</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>it is a folder, or read-only</source>
      <translation>es una carpeta, o es de solo lectura</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>QGIS cannot write to a name of that form</source>
      <translation>QGIS no puede escribir en un nombre con esa forma</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder is read-only</source>
      <translation>la carpeta es de solo lectura</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that format cannot hold decimal values, as GeoTIFF (.tif) can</source>
      <translation>ese formato no admite valores decimales, a diferencia de GeoTIFF (.tif)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>a raster would replace the other layers in that file</source>
      <translation>un ráster sustituiría las demás capas de ese archivo</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>there is no such layer to append to</source>
      <translation>no existe esa capa a la que añadir</translation>
    </message>
    <message>
      <location filename="../algorithms/write/coordinate_fields.py" />
      <source>The coordinates in the table now follow the map for: {rows}.</source>
      <translation>Las coordenadas de la tabla siguen ahora al mapa en: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/drafts.py" />
      <source>These were already written, and stay: {outputs}.</source>
      <translation>Estas salidas ya se escribieron, y se conservan: {outputs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: {cause}. Choose another place or format.</source>
      <translation>No se pudo escribir {where}: {cause}. Elija otro lugar u otro formato.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk may be full</source>
      <translation>puede que el disco esté lleno</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: it is open in another program, such as QGIS or Excel, or it is read-only. It is unchanged. Close it there, or choose another place.</source>
      <translation>No se pudo escribir {where}: está abierto en otro programa, como QGIS o Excel, o es de solo lectura. No se ha modificado. Ciérrelo allí, o elija otro lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk is full</source>
      <translation>el disco está lleno</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>part of it is missing, so the disk is full or the format cannot hold it</source>
      <translation>falta una parte, así que el disco está lleno o el formato no la admite</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>{file} could not be put back as it was. Any older version is in {folder}.</source>
      <translation>No se pudo dejar {file} como estaba. Si había una versión anterior, está en {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>another run or program wrote to it at the same time</source>
      <translation>otra ejecución u otro programa escribió en él al mismo tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>its sheets could lose formulas, formats and times of day. QGIS can only add to an XLSX file that no other program has saved</source>
      <translation>sus hojas podrían perder fórmulas, formatos y horas. QGIS solo puede añadir datos a un archivo XLSX que no haya guardado otro programa</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>GeoJSON cannot hold a custom CRS</source>
      <translation>GeoJSON no admite un SRC personalizado</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>a shapefile would cut off the long text in "{field}" of {row}</source>
      <translation>un shapefile cortaría el texto largo de "{field}" en {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>no table is named</source>
      <translation>no se indica ninguna tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>you may not make tables in the schema "{name}"</source>
      <translation>no tiene permiso para crear tablas en el esquema "{name}"</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>opens</source>
      <translation>abre</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>gains vehicles</source>
      <translation>gana vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>loses vehicles</source>
      <translation>pierde vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>closes</source>
      <translation>cierra</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} veh.</source>
      <translation>{count} veh.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>only {count} crewed</source>
      <translation>solo {count} con dotación</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} staff</source>
      <translation>{count} prof.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>site not used</source>
      <translation>emplazamiento sin usar</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>{value} {unit} per km²</source>
      <translation>{value} {unit} por km²</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>up to {minutes} min</source>
      <translation>hasta {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>over {minutes} min</source>
      <translation>más de {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min sooner</source>
      <translation>más de 1 min antes</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min sooner</source>
      <translation>de 15 s a 1 min antes</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s sooner</source>
      <translation>de 3 a 15 s antes</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s later</source>
      <translation>de 3 a 15 s después</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min later</source>
      <translation>de 15 s a 1 min después</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min later</source>
      <translation>más de 1 min después</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>The number of vehicles</source>
      <translation>El número de vehículos</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>A station with risk needs a vehicle.</source>
      <translation>Un parque con riesgo necesita un vehículo.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Enter "Staff" (0 for volunteers alone), or fill in "Roles".</source>
      <translation>Indique el "Personal" (0 si solo hay voluntarios), o rellene "Funciones".</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>The number of volunteers</source>
      <translation>El número de voluntarios</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} needs {low} and holds {high}</source>
      <translation>{name} necesita {low} y admite {high}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>A station's minimum is above its maximum: {clashes}. Correct one or the other.</source>
      <translation>El mínimo de un parque supera su máximo: {clashes}. Corrija uno u otro.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles cannot cover {stations:,} stations: {need}, so {short:,} are missing. Raise "Vehicles" to {total}, or select fewer stations.</source>
      <translation>{fleet:,} vehículos no pueden cubrir {stations:,} parques: {need}, así que faltan {short:,}. Suba "Vehículos" a {total}, o seleccione menos parques.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>each needs at least one</source>
      <translation>cada uno necesita al menos uno</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>their minimums add up to {total:,}</source>
      <translation>sus mínimos suman {total:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles do not fit: the stations' maximums add up to {room:,}, so {over:,} have no bay. Lower "Vehicles" to {room}, or raise the maximums.</source>
      <translation>No caben {fleet:,} vehículos: los máximos de los parques suman {room:,}, así que {over:,} no tienen plaza de cochera. Baje "Vehículos" a {room}, o suba los máximos.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move" needs to know where they are. Choose "Vehicles today".</source>
      <translation>"Máximo de vehículos a trasladar" necesita saber dónde están. Elija "Vehículos actuales".</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move"</source>
      <translation>"Máximo de vehículos a trasladar"</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} has {now} and must have {then}</source>
      <translation>{name} tiene {now} y debe tener {then}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>the fleet shrinks from {now:,} to {then:,}</source>
      <translation>la flota se reduce de {now:,} a {then:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>At least {needed:,} vehicles must leave their station, {over:,} more than allowed: {causes}. Raise "Most vehicles to move" to {needed}.</source>
      <translation>Al menos {needed:,} vehículos deben dejar su parque, {over:,} más de lo permitido: {causes}. Suba "Máximo de vehículos a trasladar" a {needed}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/greedy.py" />
      <source>{total:,} units do not fit the stations' bounds.</source>
      <translation>{total:,} unidades no encajan en los límites de los parques.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Staff"</source>
      <translation>"Personal"</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>Enter a "Crew size" from 1 to {most}.</source>
      <translation>Indique un "Tamaño de la dotación" de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Most hours a week" is {hours:g}. Enter 1 to 168, such as 48.</source>
      <translation>"Máximo de horas semanales" es {hours:g}. Indique de 1 a 168, como 48.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Share of hours lost" is {share:g}. Enter a share below 1, such as 0.2.</source>
      <translation>"Parte de horas perdidas" es {share:g}. Indique una proporción menor que 1, como 0.2.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>{have:,} staff cannot keep one crew of {size} on duty at all {count:,} station(s): at {hours:,g} hours a week, with {absence:.0%} of them lost, that takes {need:,}. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} profesionales no bastan para mantener de guardia una dotación de {size} en cada uno de los {count:,} parque(s): con {hours:,g} horas semanales, de las que se pierde el {absence:.0%}, hacen falta {need:,}. Suba "Personal" a {need}, o reduzca el tamaño de la dotación.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>"Vehicles"</source>
      <translation>"Vehículos"</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The minimum number of vehicles</source>
      <translation>El número mínimo de vehículos</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The maximum number of vehicles</source>
      <translation>El número máximo de vehículos</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>To work out how often all vehicles are busy, enter a number above 0 for "Minutes that an incident keeps a vehicle busy".</source>
      <translation>Para calcular con qué frecuencia están ocupados todos los vehículos, indique un número mayor que 0 en "Minutos que un incidente ocupa un vehículo".</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Every station keeps a vehicle, so a minimum of 0 counts as 1: {names}.</source>
      <translation>Cada parque conserva un vehículo, así que un mínimo de 0 cuenta como 1: {names}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>The highest load is at {name}, which is at its maximum of {most} vehicle(s). Only more room there can lower it.</source>
      <translation>La carga máxima está en {name}, que ya tiene su máximo de {most} vehículo(s). Solo puede bajar con más sitio allí.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>{have:,} staff cannot give every station one crew of {size}: {count:,} station(s) ({stations}) need {need:,}, so {short:,} are missing. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} profesionales no bastan para dar a cada parque una dotación de {size}: {count:,} parque(s) ({stations}) necesitan {need:,}, así que faltan {short:,}. Suba "Personal" a {need}, o reduzca el tamaño de la dotación.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Too few people can serve as "{role}" to give every station one crew: {count:,} station(s) ({stations}) need {need:,} in that role or a higher one, and there are {have:,}. Add {short:,} to it in "Roles".</source>
      <translation>No hay bastantes personas que puedan ejercer de "{role}" para dar una dotación a cada parque: {count:,} parque(s) ({stations}) necesitan {need:,} en esa función o una superior, y hay {have:,}. Añádale {short:,} en "Funciones".</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>The number of "{role}"</source>
      <translation>El número de "{role}"</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>A crew has {seats:g} seats for "{role}". Enter a whole number from 1 to {most}.</source>
      <translation>Una dotación tiene {seats:g} puestos de "{role}". Indique un número entero de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Volunteer turnout is {turnout:g}. Enter a share from 0 to 1.</source>
      <translation>La asistencia de voluntarios es {turnout:g}. Indique una proporción de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>People per seat is {factor:g}. Enter 1 or more: a seat needs one.</source>
      <translation>El número de personas por puesto es {factor:g}. Indique 1 o más: un puesto necesita una.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Give one date per incident.</source>
      <translation>Indique una fecha por incidente.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>No period has enough incidents to foresee the next. Use longer ones.</source>
      <translation>Ningún periodo tiene bastantes incidentes para prever el siguiente. Use periodos más largos.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period"</source>
      <translation>"Meses por periodo"</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period" must be 1 or more.</source>
      <translation>"Meses por periodo" debe ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>The incidents run from {first} to {last}: fewer than two complete periods of {months} months. Lower "Months per period", or add incidents.</source>
      <translation>Los incidentes van del {first} al {last}: menos de dos periodos completos de {months} meses. Baje "Meses por periodo", o añada incidentes.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Left out: {count:,} incident(s) in the incomplete period from {day}.</source>
      <translation>Excluidos: {count:,} incidente(s) del periodo incompleto que empieza el {day}.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Too few incidents to score the periods from: {days}.</source>
      <translation>Hay muy pocos incidentes para puntuar los periodos que empiezan el: {days}.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>A record has an endless time, or a station that does not exist.</source>
      <translation>Un registro tiene un tiempo infinito, o un parque que no existe.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give more calls, or leave the recorded times out.</source>
      <translation>Solo {count:,} aviso(s) tienen un tiempo registrado, y para aprender hacen falta {fewest}. Aporte más avisos, o prescinda de los tiempos registrados.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>There are no stations. Give at least one.</source>
      <translation>No hay parques. Indique al menos uno.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>Risk must be a number of 0 or more.</source>
      <translation>El riesgo debe ser un número de 0 en adelante.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what}: give one value per station.</source>
      <translation>{what}: indique un valor por parque.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} must be a whole number from 0 to {most:,}.</source>
      <translation>{what} debe ser un entero de 0 a {most:,}.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} is {value:,}. Enter a whole number from 0 to {most:,}.</source>
      <translation>{what} es {value:,}. Indique un número entero de 0 a {most:,}.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{rule} Correct it for: {rows}.</source>
      <translation>{rule} Corríjalo en: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>A target is in minutes: above 0, and at most {most}.</source>
      <translation>Un tiempo objetivo va en minutos: mayor que 0 y como máximo {most}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>Give each call's zone as a whole number.</source>
      <translation>Indique la zona de cada aviso con un número entero.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,.3g} the queue never clears. Add vehicles, filter the calls to those that these vehicles answer, or check the busy time.</source>
      <translation>Estos avisos ocupan {needed:,.1f} vehículos de media, así que con {fleet:,.3g} la cola nunca se vacía. Añada vehículos, filtre los avisos para dejar los que atienden estos vehículos, o revise el tiempo de ocupación.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles most calls wait for more than a day: the queue never clears. Add vehicles, or check the calls' dates and the busy time.</source>
      <translation>Con {fleet:,} vehículos, la mayoría de los avisos espera más de un día: la cola nunca se vacía. Añada vehículos, o revise las fechas de los avisos y el tiempo de ocupación.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles, {share:.1%} of calls find none free, and the longest wait is {minutes:,.0f} minutes. The replay knows no help from neighbours.</source>
      <translation>Con {fleet:,} vehículos, el {share:.1%} de los avisos no halla ninguno libre, y la espera más larga es de {minutes:,.0f} minutos. La simulación no contempla ayuda de servicios vecinos.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>In the replay of today, {share:.1%} of calls find no vehicle free and wait up to {minutes:,.0f} minutes, which the recorded times do not show. Check today's vehicles, the vehicles sent and the busy time, and filter the calls to those that these vehicles answer.</source>
      <translation>En la simulación de la situación actual, el {share:.1%} de los avisos no halla ningún vehículo libre y espera hasta {minutes:,.0f} minutos, algo que los tiempos registrados no muestran. Revise los vehículos actuales, los vehículos enviados y el tiempo de ocupación, y filtre los avisos para dejar los que atienden estos vehículos.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The stations on record are too few, or too far from their calls, to learn from. The nearest station was taken instead.</source>
      <translation>Los parques registrados son muy pocos, o están demasiado lejos de sus avisos, para aprender de ellos. En su lugar se tomó el parque más cercano.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The records fit only if vehicles are away {share:.0%} of the time or more. Check that the stations and their vehicles are those of the calls' period.</source>
      <translation>Los registros solo encajan si los vehículos están ausentes el {share:.0%} del tiempo o más. Compruebe que los parques y sus vehículos son los del periodo de los avisos.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The recorded times hardly grow with distance, so the effect of a change is a guess. Check the field with the times, and the places of the calls and stations.</source>
      <translation>Los tiempos registrados apenas crecen con la distancia, así que el efecto de un cambio es una conjetura. Revise el campo de los tiempos, y la ubicación de avisos y parques.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The proposal reaches {share:.0%} of calls from farther than nearly any trip on record. Their times are the least sure.</source>
      <translation>La propuesta atiende el {share:.0%} de los avisos desde más lejos que casi cualquier trayecto registrado. Sus tiempos son los menos seguros.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>A closure may cost less than is shown, as the replay keeps types apart that seem to be sent in each other's place: {types}. If they do the same work, give them one type in a "Fleet table".</source>
      <translation>Un cierre puede costar menos de lo indicado, pues la simulación separa tipos que parecen enviarse unos en lugar de otros: {types}. Si hacen el mismo trabajo, asígneles un solo tipo en una "Tabla de flota".</translation>
    </message>
    <message>
      <location filename="../core/estimation/calendar.py" />
      <source>The dates give only the year. Set "Months per period" to 12, or a multiple.</source>
      <translation>Las fechas solo dan el año. Ponga "Meses por periodo" en 12, o en un múltiplo.</translation>
    </message>
    <message>
      <location filename="../core/estimation/heatmap.py" />
      <source>Raw counts give no map of intensity. Choose a kernel method.</source>
      <translation>El recuento simple no da un mapa de intensidad. Elija un método de núcleo.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>"Smoothed per address"</source>
      <translation>"Suavizados por dirección"</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>A bandwidth of {given:g} m does not suit an area {km:,.1f} km across. Bandwidths are in metres: try {example:g}, or leave it empty.</source>
      <translation>Un ancho de banda de {given:g} m no es adecuado para un ámbito de {km:,.1f} km de lado a lado. Los anchos de banda van en metros: pruebe {example:g}, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The incidents in the area lie at only {sites} distinct location(s), and choosing a bandwidth takes at least {fewest}. Enter a "Bandwidth", or use raw counts.</source>
      <translation>Los incidentes del ámbito están en solo {sites} lugar(es) distinto(s), y elegir un ancho de banda exige al menos {fewest}. Indique un "Ancho de banda", o use el recuento simple.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the upper end of the range searched: the incidents show no clear pattern, so risk is spread almost evenly. Use more incidents if you can.</source>
      <translation>El mejor ancho de banda está en el extremo superior del rango explorado: los incidentes no muestran un patrón claro, así que el riesgo se difunde casi por igual. Si puede, use más incidentes.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the lower end of the range searched: nearly every incident has a near twin. Round their coordinates, or enter a "Bandwidth".</source>
      <translation>El mejor ancho de banda está en el extremo inferior del rango explorado: casi cada incidente tiene otro casi en el mismo punto. Redondee sus coordenadas, o indique un "Ancho de banda".</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>The catchments cover none of the service area. Check the layers and their CRS.</source>
      <translation>Las áreas de actuación no cubren nada del ámbito de servicio. Revise las capas y sus SRC.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>Catchments overlap on {km2:,.3g} km². They share the risk there equally.</source>
      <translation>Las áreas de actuación se solapan en {km2:,.3g} km². Allí comparten el riesgo a partes iguales.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>{km2:,.3g} km² of the service area lie in no catchment. Incidents there count as outside.</source>
      <translation>{km2:,.3g} km² del ámbito de servicio no están en ningún área de actuación. Sus incidentes cuentan como fuera del ámbito.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>None of the {count:,} incidents lies in the service area. Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Ninguno de los {count:,} incidentes está en el ámbito de servicio. Compruebe que las capas cubren el mismo lugar y que cada una tiene el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Every incident in the area has weight 0. Choose another weight field, or none.</source>
      <translation>Todos los incidentes del ámbito tienen peso 0. Elija otro campo de peso, o ninguno.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Give one weight per incident, each a number of 0 or more.</source>
      <translation>Indique un peso por incidente, cada uno un número de 0 en adelante.</translation>
    </message>
    <message>
      <location filename="../core/estimation/risk.py" />
      <source>"Years covered" is {years:g}, but must be above 0.</source>
      <translation>"Años abarcados" es {years:g}, pero debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Time of day of the call</source>
      <translation>Hora del aviso</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Station that it came from</source>
      <translation>Parque de procedencia</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Dispatched</source>
      <translation>Activación</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>En route</source>
      <translation>En camino</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Arrived</source>
      <translation>Llegada</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Free again</source>
      <translation>Libre de nuevo</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Status of the unit</source>
      <translation>Estado de la unidad</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the status</source>
      <translation>Momento del estado</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a date and time</source>
      <translation>una fecha y hora</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a time of day</source>
      <translation>una hora del día</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours, minutes and seconds</source>
      <translation>horas, minutos y segundos</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>days</source>
      <translation>días</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>milliseconds</source>
      <translation>milisegundos</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the call</source>
      <translation>{form} desde el aviso</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the dispatch</source>
      <translation>{form} desde la activación</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since leaving</source>
      <translation>{form} desde la salida</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the arrival</source>
      <translation>{form} desde la llegada</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} lies before the call in {count:,} of {known:,} rows. Check that the two fields are not swapped, and that both are in one time zone.</source>
      <translation>{what} es anterior al aviso en {count:,} de {known:,} filas. Compruebe que los dos campos no están intercambiados y que ambos están en la misma zona horaria.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and that calls and arrivals are in one time zone.</source>
      <translation>Revise el campo, y que avisos y llegadas estén en la misma zona horaria.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and whether "Unit of the times" is seconds or minutes.</source>
      <translation>Revise el campo, y si la "Unidad de los tiempos" es segundos o minutos.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.</source>
      <translation>{what} da una respuesta típica de {minutes:,.1f} minutos, lo que no puede ser correcto.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes minutes, not seconds or hours, or the moment that the vehicle was free again.</source>
      <translation>{what} ocupa un vehículo {minutes:,.1f} minutos en un aviso típico. Debe contener minutos, no segundos ni horas, o el momento en que el vehículo volvió a quedar libre.</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>The first vehicle within the target</source>
      <translation>El primer vehículo dentro del objetivo</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1710 (career crews)</source>
      <translation>NFPA 1710 (profesionales)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), towns</source>
      <translation>NFPA 1720 (voluntarios), zona urbana</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), suburbs</source>
      <translation>NFPA 1720 (voluntarios), zona suburbana</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), countryside</source>
      <translation>NFPA 1720 (voluntarios), zona rural</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>London Fire Brigade</source>
      <translation>Bomberos de Londres</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>English ambulance services</source>
      <translation>Servicios de ambulancias ingleses</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>German cities (AGBF)</source>
      <translation>Ciudades alemanas (AGBF)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First vehicle</source>
      <translation>Primer vehículo</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First pump</source>
      <translation>Primera bomba</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Second pump</source>
      <translation>Segunda bomba</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First attack</source>
      <translation>Primer ataque</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Full force</source>
      <translation>Dispositivo completo</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call handling</source>
      <translation>Gestión del aviso</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Turnout</source>
      <translation>Salida</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Turnout, medical</source>
      <translation>Salida, asistencia sanitaria</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First engine</source>
      <translation>Primera autobomba</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Category {number}</source>
      <translation>Categoría {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" has no column "{column}". A table of standards needs "name" and "minutes"; this one has: {names}.</source>
      <translation>"{layer}" no tiene la columna "{column}". Una tabla de normas necesita "name" y "minutes"; esta tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Row {row} of "{layer}"</source>
      <translation>Fila {row} de "{layer}"</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" holds no standard. Fill in a row.</source>
      <translation>"{layer}" no contiene ninguna norma. Rellene una fila.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{column}" holds "{value}".</source>
      <translation>"{column}" contiene "{value}".</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Give every standard a name.</source>
      <translation>Dé un nombre a cada norma.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write minutes above 0, such as 6.5 or 6:30.</source>
      <translation>Escriba minutos por encima de 0, como 6.5 o 6:30.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a share such as 0.9 or 90%, or nothing for the mean.</source>
      <translation>Escriba una proporción como 0.9 o 90%, o nada para la media.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a whole number from 1 to {most}.</source>
      <translation>Escriba un número entero de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write one of: {names}.</source>
      <translation>Escriba uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/hours.py" />
      <source>"{text}" cannot be read as hours. Write them as 08:00-20:00, or with days as Mo-Fr 07:00-17:00; Sa 09:00-13:00.</source>
      <translation>"{text}" no puede leerse como horario. Escríbalo como 08:00-20:00, o con días como Mo-Fr 07:00-17:00; Sa 09:00-13:00.</translation>
    </message>
    <message>
      <location filename="../core/fleet/shifts.py" />
      <source>"{text}" cannot be read as shifts. Write the time at which each starts, once, such as 08:00; 20:00. There can be 1 to {most}.</source>
      <translation>"{text}" no puede leerse como turnos. Escriba una sola vez la hora a la que empieza cada uno, como 08:00; 20:00. Puede haber de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/vehicles.py" />
      <source>The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the field that counts them.</source>
      <translation>Los parques tienen {count:,} vehículos. Una simulación admite de 1 a {most:,}: revise el campo que los cuenta.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls with a recorded time are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Hay muy pocos avisos con tiempo registrado para aconsejar: {count:,}. Una prueba requiere {needed:,}, repartidos en el tiempo, así que indique un historial más largo.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Hay muy pocos avisos para aconsejar: {count:,}. Una prueba requiere {needed:,}, repartidos en el tiempo, así que indique un historial más largo.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s was too short to find and test changes. Raise it.</source>
      <translation>El límite de tiempo de {seconds:g} s fue demasiado corto para encontrar y probar cambios. Auméntelo.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>No layout was found that keeps every zone's mean within {limit:.2f} minutes. This one comes closest: its slowest zone has {slowest:.2f}.</source>
      <translation>No se halló ningún despliegue que mantenga la media de cada zona en {limit:.2f} minutos o menos. Este es el que más se acerca: su zona más lenta tiene {slowest:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>These changes make an area slower than the slowest is today: {slowest:.2f} minutes on average, against {limit:.2f}.</source>
      <translation>Estos cambios dejan un área más lenta que la más lenta de hoy: {slowest:.2f} minutos de media, frente a {limit:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s cut the search short, so a longer one, or a faster computer, may find another layout.</source>
      <translation>El límite de tiempo de {seconds:g} s interrumpió la búsqueda, así que con uno mayor, o con un equipo más rápido, podría hallarse otro despliegue.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>The log's runs were made by {units:,} units or more, but are replayed with a fleet of {fleet:,}. Tick "Find the columns that are not chosen", give the whole fleet, or filter the log to the type of vehicle to place.</source>
      <translation>Las movilizaciones del historial las hicieron {units:,} unidades o más, pero se simulan con una flota de {fleet:,}. Marque "Buscar las columnas no elegidas", indique toda la flota, o filtre el historial por el tipo de vehículo que situar.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>In the replay of today, at least {share:.0%} of the runs come from other stations than on record. Check that the stations, their names and their vehicles are those of the calls' period.</source>
      <translation>En la simulación de la situación actual, al menos el {share:.0%} de las movilizaciones sale de parques distintos de los registrados. Compruebe que los parques, sus nombres y sus vehículos son los del periodo de los avisos.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/evaluator.py" />
      <source>No call was reached by a vehicle of the type "{type}", so there is nothing to place it by. Choose another type, or check the filter.</source>
      <translation>A ningún aviso llegó un vehículo del tipo "{type}", así que no hay base para situarlo. Elija otro tipo, o revise el filtro.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>With at most {stations:,} stations open, {needed:,} vehicles must leave their station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or keep more stations.</source>
      <translation>Con un máximo de {stations:,} parques abiertos, {needed:,} vehículos deben dejar su parque, pero solo pueden {most:,}. Suba "Máximo de vehículos a trasladar" a {needed}, o mantenga más parques.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>{needed:,} stations have a minimum of vehicles, but only {most:,} may be open. Raise "Most stations open" to {needed}, or lower the minimums.</source>
      <translation>{needed:,} parques tienen un mínimo de vehículos, pero solo {most:,} pueden estar abiertos. Suba "Máximo de parques abiertos" a {needed}, o baje los mínimos.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. Raise "Most stations open", or lower "Vehicles" to {bays}.</source>
      <translation>En los {stations:,} parques más grandes caben {bays:,} vehículos, no {fleet:,}. Suba "Máximo de parques abiertos", o baje "Vehículos" a {bays}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>There are {count:,} stations, and a search for a layout takes up to {most:,}. Select those of one region, and its calls.</source>
      <translation>Hay {count:,} parques, y la búsqueda de un despliegue admite hasta {most:,}. Seleccione los de una región, y sus avisos.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>"Vehicles" and "Most stations open" must be 1 or more.</source>
      <translation>"Vehículos" y "Máximo de parques abiertos" deben ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>A new site can have neither vehicles today nor a minimum.</source>
      <translation>Un emplazamiento nuevo no puede tener vehículos actuales ni un mínimo.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>The time limit must be above 0 seconds.</source>
      <translation>El límite de tiempo debe ser mayor que 0 segundos.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>There are no calls. Give at least one.</source>
      <translation>No hay avisos. Indique al menos uno.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>Each call needs a moment, busy minutes and a weight of 0 or more, and at least one vehicle.</source>
      <translation>Cada aviso necesita un momento, minutos de ocupación y un peso de 0 en adelante, y al menos un vehículo.</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>not recorded</source>
      <translation>sin registrar</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>a placeholder for "never"</source>
      <translation>con un valor ficticio para "nunca"</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>0 or less</source>
      <translation>con 0 o menos</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>days later</source>
      <translation>días después</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>across a clock change</source>
      <translation>durante un cambio de hora</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>after the unit was free again</source>
      <translation>tras quedar libre la unidad</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Travel</source>
      <translation>Trayecto</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call to arrival</source>
      <translation>Del aviso a la llegada</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Dispatch to arrival</source>
      <translation>De la activación a la llegada</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>{shown} and {rest:,} more</source>
      <translation>{shown} y {rest:,} más</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow call handling</source>
      <translation>Gestión del aviso lenta</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow turnout</source>
      <translation>Salida lenta</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>A long way to come</source>
      <translation>Mucha distancia que recorrer</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Nearest vehicle at another call</source>
      <translation>Vehículo más cercano en otro aviso</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow for the distance</source>
      <translation>Trayecto lento para la distancia</translation>
    </message>
    <message>
      <location filename="../core/review/review.py" />
      <source>There is nothing to compare from {day}: the calls run from {first} to {last}. Choose a day between those.</source>
      <translation>No hay nada que comparar desde el {day}: los avisos van del {first} al {last}. Elija un día entre ambos.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Turnout time must be 0 minutes or more.</source>
      <translation>El tiempo de salida debe ser de 0 minutos o más.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Some land, such as an island, cannot be reached from any station. It goes to the nearest one in a straight line, and has no travel time.</source>
      <translation>Hay terreno, como una isla, al que no se llega desde ningún parque. Se asigna al más cercano en línea recta, y no tiene tiempo de viaje.</translation>
    </message>
    <message>
      <location filename="../core/roads/drive.py" />
      <source>{km:,.1f} km of road are stray fragments or cannot be reached, and were not used.</source>
      <translation>{km:,.1f} km de vías son fragmentos sueltos o inaccesibles, y no se usaron.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>The roads look unconnected: they form {pieces:,} separate pieces, and the main network holds only {share:.0%} of them.</source>
      <translation>Las vías parecen inconexas: forman {pieces:,} partes separadas, y la red principal solo contiene el {share:.0%} de ellas.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Lines join only at a shared vertex. Give them one with "Snap geometries to layer" where they stop short, or "Split with lines" where they cross.</source>
      <translation>Las líneas solo se unen en un vértice común. Déselo con "Ajustar geometrías a capa" donde se quedan cortas, o con "Dividir con líneas" donde se cruzan.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Try a "Topology tolerance" of {metres:g} m.</source>
      <translation>Pruebe una "Tolerancia de topología" de {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>Speeds are in km/h, and must be above 0. Raise the speed that is not.</source>
      <translation>Las velocidades van en km/h, y deben ser mayores que 0. Suba la que no lo sea.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>A tolerance of {tolerance:g} m would join roads that are far apart. Set "Topology tolerance" below {most:.0f} m.</source>
      <translation>Una tolerancia de {tolerance:g} m uniría vías muy separadas. Ponga la "Tolerancia de topología" por debajo de {most:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/streets.py" />
      <source>No road lies in the service area. Check that the layers cover the same place.</source>
      <translation>No hay ninguna vía en el ámbito de servicio. Compruebe que las capas cubren el mismo lugar.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>With {junctions:,} road junctions, the limit is {most:,} stations and sites, and there are {stations:,}. Use fewer, or leave out the smallest roads.</source>
      <translation>Con {junctions:,} cruces, el límite es de {most:,} parques y emplazamientos, y hay {stations:,}. Use menos, o excluya las vías menores.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>Some land, such as an island, cannot be reached by road from any station.</source>
      <translation>Hay terreno, como una isla, al que no se llega por la red viaria desde ningún parque.</translation>
    </message>
    <message>
      <location filename="../core/sample/region.py" />
      <source>A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a seed of 0 or more.</source>
      <translation>Un ejemplo admite de 1 a {incidents:,} incidentes, de 1 a {stations:,} parques y una semilla de 0 en adelante.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>The calls need a vehicle of the type "{type}", but none is ever on duty at a station. Keep one, or filter out the calls that need it. The types on duty are: {types}.</source>
      <translation>Los avisos necesitan un vehículo del tipo "{type}", pero nunca hay ninguno de servicio en un parque. Conserve uno, o excluya con el filtro los avisos que lo necesitan. Los tipos que están de servicio son: {types}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs are too large to add up. Scale them down.</source>
      <translation>Los costes son demasiado grandes para sumarlos. Reduzca su escala.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Enter a "Time limit" above 0 seconds.</source>
      <translation>Indique un "Límite de tiempo" mayor que 0 segundos.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs must be a table of numbers, with a row per demand and a column per site.</source>
      <translation>Los costes deben ser una tabla de números, con una fila por demanda y una columna por emplazamiento.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>There are {count:,} costs, and the limit is {most:,}. Merge demands that are alike, or use fewer sites.</source>
      <translation>Hay {count:,} costes, y el límite es {most:,}. Agrupe las demandas parecidas, o use menos emplazamientos.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Costs must be finite, but cost[{row}, {column}] is {value}. Where a site cannot serve a demand, give it a high cost.</source>
      <translation>Los costes deben ser finitos, pero cost[{row}, {column}] es {value}. Si un emplazamiento no puede atender una demanda, dele un coste alto.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Give {count:,} weights, one per row of the costs.</source>
      <translation>Indique {count:,} pesos, uno por fila de los costes.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Weights must be finite and 0 or more, but weights[{row}] is {value}.</source>
      <translation>Los pesos deben ser finitos y de 0 en adelante, pero weights[{row}] es {value}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The count of sites to choose is {count}. Give a whole number from 1 to {sites:,}.</source>
      <translation>El número de emplazamientos por elegir es {count}. Indique un número entero de 1 a {sites:,}.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A station that keeps its vehicle must be eligible.</source>
      <translation>Un parque que conserva su vehículo debe ser apto.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>No station is eligible. Mark some with yes, true or 1.</source>
      <translation>Ningún parque es apto. Marque algunos con yes, true o 1.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{vehicles:,} vehicles cannot go one each to {room:,} eligible station(s). Set "Vehicles" from 1 to {room}, or mark more stations as eligible.</source>
      <translation>No se pueden repartir {vehicles:,} vehículos, a uno por parque, entre {room:,} parque(s) apto(s). Ponga "Vehículos" entre 1 y {room}, o marque más parques como aptos.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{kept:,} stations must keep a vehicle ({names}), {over:,} more than there are. Raise "Vehicles" to {kept}, or release some.</source>
      <translation>{kept:,} parques deben conservar un vehículo ({names}), {over:,} más que los vehículos que hay. Suba "Vehículos" a {kept}, o libere algunos.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{room:,} stations are eligible, and the limit is {most:,}. Mark fewer of them.</source>
      <translation>Hay {room:,} parques aptos, y el límite es {most:,}. Marque menos.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>To measure the risk within reach, enter a "Radius" above 0 metres.</source>
      <translation>Para medir el riesgo al alcance, indique un "Radio" mayor que 0 metros.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Time ran out, and another choice may be up to {gap:.2%} better. Raise "Time limit".</source>
      <translation>Se agotó el tiempo, y otra elección podría ser hasta un {gap:.2%} mejor. Suba el "Límite de tiempo".</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A radius of {radius:,g} m covers next to none of the risk. Raise "Radius", which is in metres.</source>
      <translation>Un radio de {radius:,g} m no cubre casi nada del riesgo. Suba el "Radio", que va en metros.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>Points must be pairs of finite x and y coordinates, in metres.</source>
      <translation>Los puntos deben ser pares de coordenadas x e y finitas, en metros.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>The service area is empty. Give at least one polygon.</source>
      <translation>El ámbito de servicio está vacío. Indique al menos un polígono.</translation>
    </message>
    <message>
      <location filename="../core/space/raster.py" />
      <source>Cells of {size:g} m cannot cover an area of {width:,.1f} by {height:,.1f} km: the limit is {most:,} cells. Set "Cell size" to {workable:g} m or more.</source>
      <translation>Con celdas de {size:g} m no se puede cubrir un ámbito de {width:,.1f} por {height:,.1f} km: el límite es de {most:,} celdas. Ponga el "Tamaño de celda" en {workable:g} m o más.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations stand on the same spot, so they get the same catchment and equal shares of its risk: {names}.</source>
      <translation>Estos parques están en un mismo punto, así que reciben la misma área de actuación y partes iguales de su riesgo: {names}.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations serve no part of the area, so their rows have no geometry and no risk: {names}.</source>
      <translation>Estos parques no atienden ninguna parte del ámbito, así que sus filas no tienen geometría ni riesgo: {names}.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" does not fit the order chosen</source>
      <translation>"{example}" no encaja en el orden elegido</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{day}" has the day first, and "{month}" the month</source>
      <translation>"{day}" tiene primero el día, y "{month}" el mes</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" could have the day or the month first</source>
      <translation>"{example}" podría tener primero el día o el mes</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.</source>
      <translation>{what}: {cause}. Ponga en "Orden de día y mes" (DATE_ORDER) el que usa la columna.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} is empty. Choose another field, or none.</source>
      <translation>{what} está vacío. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what}: "{example}" was read as hours and minutes.</source>
      <translation>{what}: "{example}" se leyó como horas y minutos.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a date and time. A date and time needs calls with a time of day.</source>
      <translation>{what} contiene "{example}". Admite un número, una duración como 0:05:32, o una fecha y hora. Una fecha y hora requiere avisos con hora.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>The calls' times give only the hour, so {what} cannot tell how long help took. Choose a field with the exact time of the call, or one with the duration.</source>
      <translation>{what} no permite saber cuánto tardó la ayuda, pues los avisos solo dan la hora, sin minutos. Elija un campo con la hora exacta del aviso, o uno con la duración.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} and the calls' times do not both have seconds. If these were cut off, all response times are half a minute off.</source>
      <translation>{what} y las horas de los avisos no tienen segundos en ambos casos. Si estos se recortaron, todos los tiempos de respuesta se desvían medio minuto.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".</source>
      <translation>{what} contiene {code:g} en {count:,} fila(s), lo que se interpretó como "desconocido".</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds times of day, but the calls have only dates. Choose an "Incident date" that has the time too, or a field with the duration.</source>
      <translation>{what} contiene horas, pero los avisos solo tienen fechas. Elija una "Fecha del incidente" que incluya la hora, o un campo con la duración.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/months.py" />
      <source>{what}: "{name}" is month {one} in one language and month {other} in another. Write the dates as 2023-12-31.</source>
      <translation>{what}: "{name}" es el mes {one} en un idioma y el mes {other} en otro. Escriba las fechas como 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} could not be read beyond line {line:,}. Check that it is still there and that nothing is writing to it, then run again.</source>
      <translation>No se pudo leer {file} más allá de la línea {line:,}. Compruebe que sigue ahí y que nada está escribiendo en él, y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} opens a quote that it does not close, on or soon after line {line}. Remove that quotation mark.</source>
      <translation>{file} abre unas comillas que no cierra, en la línea {line} o poco después. Quite esas comillas.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} does not say how its letters are encoded, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} no indica su codificación, y se leyó como {encoding}. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which could be {small:g} or {large:g}, and the other values do not settle it. Save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} contiene "{example}", que podría ser {small:g} o {large:g}, y los demás valores no lo aclaran. Guarde los números sin separador de miles y con punto decimal.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which was read as {value:g}. If that is wrong, save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} contiene "{example}", que se leyó como {value:g}. Si no es correcto, guarde los números sin separador de miles y con punto decimal.</translation>
    </message>
    <message>
      <location filename="../core/text/spreadsheets.py" />
      <source>Row {row} of {what} has more cells than the header has names. Put quotes around values that hold the separator, or save the table as XLSX.</source>
      <translation>{what}: la fila {row} tiene más celdas que nombres el encabezado. Ponga entre comillas los valores que contengan el separador, o guarde la tabla como XLSX.</translation>
    </message>
    <message>
      <location filename="../core/text/workbooks.py" />
      <source>The dates and times in {file} cannot be read. Open it and save it again, as XLSX or CSV.</source>
      <translation>No se pueden leer las fechas y horas de {file}. Ábralo y guárdelo de nuevo, como XLSX o CSV.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>There are {count:,} stations. Give 1 to {most:,}, and check that the layer is the right one.</source>
      <translation>Hay {count:,} parques. Indique de 1 a {most:,}, y compruebe que la capa es la correcta.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Turnout time must be 0 to {most} minutes, not seconds.</source>
      <translation>El tiempo de salida debe ser de 0 a {most} minutos, no segundos.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.</source>
      <translation>"{what}" es {value:g}. Indique un número de {least:g} a {most:g}.</translation>
    </message>
  </context>
</TS>
