<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr">
  <context>
    <name>RiskAllocation</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Planning</source>
      <translation>Planification</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Single steps</source>
      <translation>Étapes séparées</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Try it out</source>
      <translation>Essayer</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>The computer ran out of memory. Use fewer incidents, or larger cells.</source>
      <translation>L’ordinateur a manqué de mémoire. Utilisez moins d’interventions, ou des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report: {file}</source>
      <translation>Rapport : {file}</translation>
    </message>
    <message>
      <location filename="../algorithms/installation.py" />
      <source>Finish the installation</source>
      <translation>Terminer l’installation</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>This QGIS lacks the Python package {name}.</source>
      <translation>Il manque à ce QGIS le paquet Python {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>The Python package {name} in this QGIS does not load ({cause}).</source>
      <translation>Le paquet Python {name} de ce QGIS ne se charge pas ({cause}).</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Run this in the OSGeo4W Shell, then restart QGIS: {command}</source>
      <translation>Exécutez ceci dans OSGeo4W Shell, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Some macOS installers have this fault, so try another release of QGIS. Or run this in Terminal, then restart QGIS: {command}</source>
      <translation>Certains installateurs macOS ont ce défaut : essayez une autre version de QGIS. Ou exécutez ceci dans le Terminal, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/libraries.py" />
      <source>Install it, then restart QGIS. On Debian or Ubuntu, run: {command}</source>
      <translation>Installez-le, puis redémarrez QGIS. Sous Debian ou Ubuntu, exécutez : {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Title of the report</source>
      <translation>Titre du rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The place or study that the report is about. Left empty, the layers tell the place.</source>
      <translation>Le lieu ou l’étude dont traite le rapport. Si vide, le lieu est déduit des couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>The width of a raster cell on the ground. Left empty, a fitting one is chosen.</source>
      <translation>La largeur au sol d’une cellule du raster. Si vide, une taille adaptée est choisie.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Taille de cellule (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>"{name}" takes a whole number.</source>
      <translation>« {name} » attend un nombre entier.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Write "{name}" as a date such as 2023-12-31.</source>
      <translation>Saisissez « {name} » sous forme de date, comme 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/platform/run.py" />
      <source>Cancelled. No output was kept.</source>
      <translation>Annulé. Aucune sortie n’a été conservée.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>Risk Allocation</source>
      <translation>Risk Allocation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>A polygon layer</source>
      <translation>Une couche de polygones</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" lies {km:,.0f} km outside the area that its CRS, {crs}, is meant for. Feet and metres may be mixed up, or X and Y swapped. Choose the right CRS with "Assign projection", or for a table as "CRS of tables" (TABLE_CRS).</source>
      <translation>« {layer} » se trouve à {km:,.0f} km hors de la zone pour laquelle son SCR, {crs}, est prévu. Pieds et mètres sont peut-être confondus, ou X et Y inversés. Choisissez le bon SCR avec « Assigner une projection » ou, pour une table, dans « SCR des tables » (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" has no CRS, so its place on earth is unknown. Give it the one that its coordinates are in, with "Assign projection".</source>
      <translation>« {layer} » n’a pas de SCR : sa position sur Terre est donc inconnue. Donnez-lui celui de ses coordonnées, avec « Assigner une projection ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>{what} has coordinates that do not fit its CRS, {crs}. Either X and Y are swapped (run "Swap X and Y coordinates"), or the CRS is wrong (run "Assign projection").</source>
      <translation>{what} a des coordonnées incompatibles avec son SCR, {crs}. Soit X et Y sont inversés (lancez « Intervertir les coordonnées X et Y »), soit le SCR est faux (lancez « Assigner une projection »).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/projection.py" />
      <source>"{layer}" is about {km:,.0f} km across, and the limit is {most:,} km. Remove any stray polygon, check its CRS, or plan one region at a time.</source>
      <translation>« {layer} » s’étend sur environ {km:,.0f} km, et la limite est de {most:,} km. Retirez tout polygone égaré, vérifiez son SCR, ou planifiez une région à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>points</source>
      <translation>des points</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>lines</source>
      <translation>des lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>polygons</source>
      <translation>des polygones</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>"{layer}" must hold {wanted}, but holds {found}. Choose another layer.</source>
      <translation>« {layer} » doit contenir {wanted}, mais contient {found}. Choisissez une autre couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/geometry/shapes.py" />
      <source>no geometry</source>
      <translation>des entités sans géométrie</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded response time</source>
      <translation>Délai d’intervention enregistré</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>How long the first vehicle took, or when it arrived. With it, the times are learnt from your records and tested on them; without, they are assumed.</source>
      <translation>Le temps mis par le premier engin, ou son heure d’arrivée. Avec ce champ, les délais sont appris et testés sur vos données ; sinon, ils sont supposés.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Station that arrived first</source>
      <translation>Caserne arrivée en premier</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Its name or number, or that of its vehicle: E07 finds station 7.</source>
      <translation>Son nom ou son numéro, ou celui de son engin : E07 désigne la caserne 7.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Unit of the times</source>
      <translation>Unité des délais</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For a recorded response time that is a bare number.</source>
      <translation>Pour un délai d’intervention enregistré comme simple nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Detect</source>
      <translation>Détecter</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Seconds</source>
      <translation>Secondes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Minutes</source>
      <translation>Minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The minutes for which the call kept a vehicle, or when that was free again.</source>
      <translation>Les minutes pendant lesquelles l’appel a occupé un engin, ou l’heure où celui-ci est redevenu libre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Recorded busy time</source>
      <translation>Durée d’occupation enregistrée</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Minutes that an incident keeps a vehicle busy</source>
      <translation>Minutes d’occupation d’un engin par intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>For calls with no recorded busy time.</source>
      <translation>Pour les appels sans durée d’occupation enregistrée.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Vehicles sent</source>
      <translation>Engins engagés</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>Without it, one for each call, or for each row with its "Incident number".</source>
      <translation>Sans ce champ, un par appel, ou par ligne portant son « Numéro d’intervention ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>from most to least urgent: {names}</source>
      <translation>du plus urgent au moins urgent : {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>The calls cover {hours:,.0f} of the week's 168 hours. Busy shares are of those.</source>
      <translation>Les appels couvrent {hours:,.0f} des 168 heures de la semaine. Les taux d’occupation portent sur ces heures.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{count:,} call(s) had more than {most:,} vehicles, and up to {largest:,.0f}. Such counts include reliefs and neighbours, so each is replayed with {most:,}.</source>
      <translation>{count:,} appel(s) ont eu plus de {most:,} engins, et jusqu’à {largest:,.0f}. Ces nombres incluent les relèves et les renforts voisins : chacun est donc rejoué avec {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is left out for {count:,} of {runs:,} runs: {reasons}.</source>
      <translation>{what} est écarté pour {count:,} sorties sur {runs:,} : {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{known:,} of {count:,} calls have a recorded response time.</source>
      <translation>{known:,} appels sur {count:,} ont un délai d’intervention enregistré.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} gives under half a minute at {count:,} calls, which lowers all times. Check that it does not mix minutes and seconds, and filter out calls that a crew came across.</source>
      <translation>{what} donne moins d’une demi-minute pour {count:,} appels, ce qui abaisse tous les délais. Vérifiez qu’il ne mêle pas minutes et secondes, et excluez les interventions découvertes en route par un équipage.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or impossible in {count:,} row(s), which take {usual:g} minutes.</source>
      <translation>{what} est vide ou impossible dans {count:,} ligne(s), comptée(s) pour {usual:g} minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>A call keeps a vehicle for {mean:,.0f} minutes on average.</source>
      <translation>Un appel occupe un engin {mean:,.0f} minutes en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} holds no number above 0. Choose another field.</source>
      <translation>{what} ne contient aucun nombre supérieur à 0. Choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/calls.py" />
      <source>{what} is empty or below 1 at {count:,} call(s), which get one vehicle a row.</source>
      <translation>{what} est vide ou inférieur à 1 pour {count:,} appel(s), qui reçoivent un engin par ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Past incidents, as points or as a CSV or XLSX table with coordinates. Those outside the service area are left out.</source>
      <translation>Les interventions passées, en points ou en table CSV ou XLSX avec coordonnées. Celles hors du territoire sont exclues.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Incidents</source>
      <translation>Interventions</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>Use only incidents where</source>
      <translation>Filtre des interventions</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>An expression that picks an incident type, or the hours of a shift.</source>
      <translation>Une expression qui retient un type d’intervention, ou les heures d’une garde.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/run_table.py" />
      <source>Incident weight</source>
      <translation>Poids de l’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>How much each incident counts, such as the units sent. Without it, each counts 1.</source>
      <translation>Ce que compte chaque intervention, par exemple les engins engagés. Sans ce champ, chacune compte pour 1.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Incident number</source>
      <translation>Numéro d’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>For records with a row per unit sent: rows that share a value are one incident.</source>
      <translation>Pour les données à une ligne par engin engagé : les lignes de même valeur forment une seule intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>This needs the date of each incident. Choose it as "{name}" ({key}).</source>
      <translation>Il faut pour cela la date de chaque intervention. Choisissez-la dans « {name} » ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>left out by the filter</source>
      <translation>exclue(s) par le filtre</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the days chosen</source>
      <translation>hors des jours choisis</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty or unreadable date</source>
      <translation>à date vide ou illisible</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>without a location</source>
      <translation>sans localisation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>with an empty, negative or unreadable weight</source>
      <translation>à poids vide, négatif ou illisible</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>of weight 0</source>
      <translation>de poids 0</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>at (0, 0), in place of a location</source>
      <translation>en (0, 0), faute de localisation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/incidents.py" />
      <source>outside the service area</source>
      <translation>hors du territoire</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>When each incident happened, as a date, a date and time, or text.</source>
      <translation>Le moment de chaque intervention : date, date et heure, ou texte.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>With it, risk is per year; without, for the whole period.</source>
      <translation>Avec ce champ, le risque est annuel ; sinon, il porte sur toute la période.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incident date</source>
      <translation>Date de l’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>First day</source>
      <translation>Premier jour</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents before this day.</source>
      <translation>Exclut les interventions antérieures à ce jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Last day</source>
      <translation>Dernier jour</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Leave out the incidents after this day.</source>
      <translation>Exclut les interventions postérieures à ce jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Order of day and month</source>
      <translation>Ordre jour/mois</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>How to read a text date such as 01/02/2023.</source>
      <translation>Comment lire une date en texte comme 01/02/2023.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Detect from the whole column</source>
      <translation>Détecter sur toute la colonne</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Day first</source>
      <translation>Jour en premier</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Month first</source>
      <translation>Mois en premier</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Years covered</source>
      <translation>Années couvertes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is divided by this. Left empty, it follows from the incidents' dates.</source>
      <translation>Le risque est divisé par ce nombre. Si vide, il découle des dates des interventions.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" ({start}) is after "Last day" ({end}). Swap them.</source>
      <translation>« Premier jour » ({start}) est après « Dernier jour » ({end}). Permutez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>"First day" and "Last day" need dates. Choose an "Incident date".</source>
      <translation>« Premier jour » et « Dernier jour » exigent des dates. Choisissez une « Date de l’intervention ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Some incidents are dated in the future, up to {last}. A two-digit year is read last, as in 31-12-23: if yours comes first, write it with four digits.</source>
      <translation>Certaines interventions sont datées dans le futur, jusqu’au {last}. Une année à deux chiffres est lue en dernier, comme dans 31-12-23 : si la vôtre vient en premier, écrivez-la sur quatre chiffres.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the year, so whole years are counted.</source>
      <translation>Les dates ne donnent que l’année : des années entières sont donc comptées.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The dates give only the month, so whole months are counted.</source>
      <translation>Les dates ne donnent que le mois : des mois entiers sont donc comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is for the whole period, as neither dates nor years were given.</source>
      <translation>Le risque porte sur toute la période, car ni dates ni années n’ont été fournies.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years.</source>
      <translation>Le risque est annuel, sur {years:.2f} an(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Risk is per year, over {years:.2f} years, from {first} to {last}.</source>
      <translation>Le risque est annuel, sur {years:.2f} an(s), du {first} au {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The period runs from {first} to {last}, but nearly all incidents lie between {early} and {late}, so yearly figures may be far too low. Set "First day" and "Last day" to the days that the records cover.</source>
      <translation>La période va du {first} au {last}, mais presque toutes les interventions se situent entre le {early} et le {late} : les chiffres annuels peuvent donc être bien trop bas. Réglez « Premier jour » et « Dernier jour » sur les jours que couvrent les données.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>There are no incidents in: {gaps}. If records are missing there, yearly figures are too low: add them, or set "Years covered" to {years:.3g}.</source>
      <translation>Il n’y a aucune intervention sur ces périodes : {gaps}. S’il y manque des données, les chiffres annuels sont trop bas : ajoutez-les, ou réglez « Années couvertes » sur {years:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>Incidents go from {before:,} in the year before {day} to {after:,} in the year after. If the way of recording changed, yearly figures mix the two: set "First day" to that day, or filter on the types that were always recorded.</source>
      <translation>Les interventions passent de {before:,} dans l’année précédant le {day} à {after:,} dans la suivante. Si le mode de saisie a changé, les chiffres annuels mêlent les deux : réglez « Premier jour » sur ce jour, ou filtrez sur les types qui ont toujours été enregistrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>The incidents cover only {first} to {last}, so one season stands for the whole year. Use a full year of records if you can. If these are all of a year's incidents, set "Years covered" to 1.</source>
      <translation>Les interventions ne vont que du {first} au {last} : une saison vaut donc pour toute l’année. Utilisez si possible une année complète de données. Si ce sont toutes les interventions d’une année, réglez « Années couvertes » sur 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/period.py" />
      <source>{first} to {last}</source>
      <translation>{first} à {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} holds no date that can be read; its first row has "{example}". Choose a field with dates such as 2023-12-31.</source>
      <translation>{what} ne contient aucune date lisible ; sa première ligne contient « {example} ». Choisissez un champ avec des dates comme 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{what} holds no time of day. Use a field that does.</source>
      <translation>{what} ne contient pas d’heure. Utilisez un champ qui en contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>Rows with the same place and moment are taken for one call.</source>
      <translation>Les lignes de même lieu et de même instant sont comptées comme un seul appel.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{count:,} row(s) hold several points; each counts as an incident.</source>
      <translation>{count:,} ligne(s) contiennent plusieurs points ; chacun compte comme une intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>The {rows:,} rows describe {count:,} incidents.</source>
      <translation>Les {rows:,} lignes décrivent {count:,} interventions.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/records.py" />
      <source>{what} is empty in {count:,} row(s); each counts as an incident of its own.</source>
      <translation>{what} est vide dans {count:,} ligne(s) ; chacune compte comme une intervention distincte.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose the call's number as "Incident number" (ID_FIELD).</source>
      <translation>Si chacune est un engin engagé, choisissez le numéro de l’appel comme « Numéro d’intervention » (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>If each is a unit sent, choose "{field}" as "Incident number" (ID_FIELD).</source>
      <translation>Si chacune est un engin engagé, choisissez « {field} » comme « Numéro d’intervention » (ID_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>About {share:.0%} of the rows repeat another one's call, yet each counts as an incident.</source>
      <translation>Environ {share:.0%} des lignes répètent l’appel d’une autre, mais chacune compte comme une intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{what} joins {count:,} row(s) to an incident that is kilometres or weeks away, so too few incidents may be counted. Choose a field that no two calls share. If the numbers restart each year, add the year to them.</source>
      <translation>{what} rattache {count:,} ligne(s) à une intervention distante de kilomètres ou de semaines : il se peut donc que trop peu d’interventions soient comptées. Choisissez un champ propre à chaque appel. Si la numérotation recommence chaque année, ajoutez-y l’année.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, X {x:.9g}, Y {y:.9g}. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} interventions ({share:.0%}) sont au même point, X {x:.9g}, Y {y:.9g}. Si les adresses inconnues y ont été placées, cela y attire des engins : excluez-les par un filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/repeats.py" />
      <source>{count:,} incidents ({share:.0%}) lie on one spot, which the log gives. If that is where unknown addresses were put, it draws vehicles there: filter them out.</source>
      <translation>{count:,} interventions ({share:.0%}) se trouvent en un même point, que le journal indique. Si les adresses inconnues y ont été placées, il attire les engins : excluez-les avec le filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Find the columns that are not chosen</source>
      <translation>Trouver les colonnes non choisies</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Finds the date, the call's number, the units and their times by the columns' names and values. The log says which column was taken for what.</source>
      <translation>Trouve la date, le numéro de l’appel, les engins et leurs horaires d’après les noms et les valeurs des colonnes. Le journal indique à quoi a servi chaque colonne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>Field "{field}" of "{layer}"</source>
      <translation>Le champ « {field} » de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Several columns could be "{role}": {fields}.</source>
      <translation>Plusieurs colonnes pourraient être « {role} » : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Rename the right one to "{name}".</source>
      <translation>Renommez la bonne en « {name} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one in "Read a dispatch export" ({key}), and use its output here.</source>
      <translation>Choisissez la bonne dans « Lire un export des interventions » ({key}), et utilisez son résultat ici.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Choose the right one as "{name}" ({key}).</source>
      <translation>Choisissez la bonne dans « {name} » ({key}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Role</source>
      <translation>Fonction</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>Read as</source>
      <translation>Lue comme</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{role}: column "{name}"</source>
      <translation>{role} : colonne « {name} »</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/roles.py" />
      <source>{what} was taken for "{role}" by its values alone. Check that.</source>
      <translation>{what} a été pris pour « {role} » d’après ses seules valeurs. Vérifiez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{count:,} row(s) tell of the same run as another, and join it.</source>
      <translation>{count:,} ligne(s) décrivent la même sortie qu’une autre, et y sont rattachées.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} is taken for the type of unit, but changes from one run of a unit to the next. If it is the type of call, rename it.</source>
      <translation>{what} est pris pour le type d’engin, mais change d’une sortie à l’autre d’un même engin. S’il s’agit du type d’appel, renommez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>{what} holds the drive alone, so all times leave out the turnout before it.</source>
      <translation>{what} ne contient que le trajet : tous les délais omettent donc le délai de départ qui le précède.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>"{field}" is not used. {cause}</source>
      <translation>« {field} » n’est pas utilisé. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/runs.py" />
      <source>No moment of the call itself was found, so all times count from "{field}".</source>
      <translation>L’instant de l’appel lui-même est introuvable : tous les délais partent donc de « {field} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>None of the {count:,} incidents can be used: {reasons}. {advice}</source>
      <translation>Aucune des {count:,} interventions n’est utilisable : {reasons}. {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Check the filter, the dates and the fields chosen.</source>
      <translation>Vérifiez le filtre, les dates et les champs choisis.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Using {used:,} of {count:,} incidents.</source>
      <translation>{used:,} interventions utilisées sur {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{count:,} incident(s) are {reason}.</source>
      <translation>{count:,} intervention(s) {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Skipped {count:,} incident(s) {reason}</source>
      <translation>Rejet de {count:,} intervention(s) {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>{text}: row {rows}</source>
      <translation>{text} : ligne {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/sieve.py" />
      <source>Most incidents were skipped: {skipped:,} of {count:,}. The result rests on the other {used:,}. {cause}</source>
      <translation>La plupart des interventions ont été rejetées : {skipped:,} sur {count:,}. Le résultat repose sur les {used:,} autres. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names none of the stations. It holds: {values}. The stations are: {names}. Choose the matching "Station name", or leave this field out.</source>
      <translation>{what} ne désigne aucune des casernes. Il contient : {values}. Les casernes sont : {names}. Choisissez le « Nom de la caserne » correspondant, ou omettez ce champ.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>nothing</source>
      <translation>rien</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} is matched to the stations: "{value}" is {station}.</source>
      <translation>{what} est rapproché des casernes : « {value} » désigne {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>{what} names no known station in {count:,} row(s): {values}.</source>
      <translation>{what} ne désigne aucune caserne connue dans {count:,} ligne(s) : {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Station that arrived first" is not used without a "Recorded response time".</source>
      <translation>« Caserne arrivée en premier » ne sert pas sans « Délai d’intervention enregistré ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>"Vehicles today" must be those of the calls' period, or the times come out wrong.</source>
      <translation>Les « Engins actuels » doivent être ceux de la période des appels, sinon les délais sont faussés.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have no vehicles today, yet came first at {count:,} call(s): {names}.</source>
      <translation>Ces casernes n’ont aucun engin aujourd’hui, mais sont arrivées en premier à {count:,} appel(s) : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/stations.py" />
      <source>These stations have vehicles today, yet never came first: {names}.</source>
      <translation>Ces casernes ont des engins aujourd’hui, mais ne sont jamais arrivées en premier : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Only if the units and their times are in a second table, with a row for each unit sent and the call's number.</source>
      <translation>Seulement si les engins et leurs horaires sont dans une seconde table, avec une ligne par engin engagé et le numéro de l’appel.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>Units sent</source>
      <translation>Table des engins engagés</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>It is not clear which column of "{layer}" has the numbers of "{field}". Rename the right one to "call".</source>
      <translation>On ne sait pas quelle colonne de « {layer} » contient les numéros de « {field} ». Renommez la bonne en « call ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} holds none of the calls' numbers. It has {theirs}, and the calls {ours}. Give the two tables for the same period.</source>
      <translation>{what} ne contient aucun des numéros d’appel. Il a {theirs}, et les appels {ours}. Fournissez les deux tables pour la même période.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>The two tables are joined by the call's number, but no column has that.</source>
      <translation>Les deux tables sont jointes par le numéro de l’appel, mais aucune colonne ne le contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{what} gives one number to several calls, so the tables cannot be joined. If the numbers restart each year, add the year to them.</source>
      <translation>{what} donne un même numéro à plusieurs appels : les tables ne peuvent donc pas être jointes. Si la numérotation recommence chaque année, ajoutez-y l’année.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/log/unit_table.py" />
      <source>{joined:,} of the {rows:,} rows of "{layer}" belong to the calls in use. {without:,} call(s) have no row there.</source>
      <translation>{joined:,} des {rows:,} lignes de « {layer} » se rapportent aux appels utilisés. {without:,} appel(s) n’y ont aucune ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One point per station, or a table with their coordinates. The output keeps these rows, with their attributes.</source>
      <translation>Un point par caserne, ou une table de leurs coordonnées. La sortie garde ces lignes, avec leurs attributs.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>A point per station, or a table with their coordinates: each then serves the places nearest to it. Or polygons: your own districts, or catchments by travel time.</source>
      <translation>Un point par caserne, ou une table de leurs coordonnées : chacune dessert alors les lieux dont elle est la plus proche. Ou des polygones : vos propres districts, ou des secteurs par temps de trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Stations</source>
      <translation>Casernes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The ground that the service covers. Several polygons count as one area.</source>
      <translation>Le territoire que couvre le service. Plusieurs polygones comptent comme un seul territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Left empty, it is the districts, or is drawn around incidents and stations.</source>
      <translation>Si vide, il correspond aux districts, ou est tracé autour des interventions et des casernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Service area</source>
      <translation>Territoire</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>One polygon per station: your own districts, or catchments drawn by this plugin. Together they are the service area.</source>
      <translation>Un polygone par caserne : vos propres districts, ou des secteurs tracés par cette extension. Ensemble, ils forment le territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Catchments</source>
      <translation>Secteurs d’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>X and Y seem to be swapped in "{layer}" or in the area. Run "Swap X and Y coordinates" on the one that is out of place.</source>
      <translation>X et Y semblent inversés dans « {layer} » ou dans le territoire. Lancez « Intervertir les coordonnées X et Y » sur la couche mal placée.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" claims the CRS {crs}, but its coordinates fit {other}. Run "Assign projection" on the layer whose CRS is wrong.</source>
      <translation>« {layer} » déclare le SCR {crs}, mais ses coordonnées correspondent à {other}. Lancez « Assigner une projection » sur la couche dont le SCR est faux.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{slip} in "{layer}" or in the area. Correct the coordinates, or the CRS, of the one that is out of place.</source>
      <translation>{slip} dans « {layer} » ou dans le territoire. Corrigez les coordonnées, ou le SCR, de la couche mal placée.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Vérifiez que les couches couvrent le même lieu, et que chacune a le bon SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" lies about {km:,.0f} km away.</source>
      <translation>« {layer} » se trouve à environ {km:,.0f} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Feet and metres seem to be mixed up</source>
      <translation>Pieds et mètres semblent confondus</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>West or south seems to lack its minus</source>
      <translation>Le signe moins de l’ouest ou du sud semble manquer</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>The numbers seem to be millionths of a degree</source>
      <translation>Les nombres semblent être des millionièmes de degré</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Skipped {count:,} row(s) of "{layer}" with no polygon.</source>
      <translation>{count:,} ligne(s) sans polygone ignorée(s) dans « {layer} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These rows cover no ground, so have no risk: {rows}.</source>
      <translation>Ces lignes ne couvrent aucune surface, et n’ont donc pas de risque : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have several points each. Keep one, or run "Centroids" first:</source>
      <translation>Ces casernes ont chacune plusieurs points. Gardez-en un, ou lancez d’abord « Centroïdes » :</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>No station lies in or near the service area. {cause}</source>
      <translation>Aucune caserne ne se trouve dans le territoire ou à proximité. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations' coordinates do not fit the layer's CRS. Correct them:</source>
      <translation>Les coordonnées de ces casernes sont incompatibles avec le SCR de la couche. Corrigez-les :</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These polygons have corners that are not numbers. Redraw them:</source>
      <translation>Ces polygones ont des sommets qui ne sont pas des nombres. Redessinez-les :</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" holds no polygon. Choose another layer.</source>
      <translation>« {layer} » ne contient aucun polygone. Choisissez une autre couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>{crs} is not true to scale here, so a local projection is used to measure.</source>
      <translation>{crs} déforme les distances ici : une projection locale sert donc aux mesures.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>Repaired {count:,} invalid polygon(s) of "{layer}".</source>
      <translation>{count:,} polygone(s) invalide(s) de « {layer} » réparé(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>"{layer}" is only a few metres across. If its coordinates are degrees, give it the right CRS with "Assign projection".</source>
      <translation>« {layer} » ne s’étend que sur quelques mètres. Si ses coordonnées sont des degrés, donnez-lui le bon SCR avec « Assigner une projection ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/area.py" />
      <source>These stations have no location, and leaving them out would change the plan. Give them one, or filter them out:</source>
      <translation>Ces casernes n’ont pas de localisation, et les omettre changerait le plan. Localisez-les, ou excluez-les par un filtre :</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>X or longitude</source>
      <translation>X ou longitude</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, X first.</source>
      <translation>Seulement s’il n’est pas trouvé automatiquement. Ou un champ avec les deux nombres, X en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Y or latitude</source>
      <translation>Y ou latitude</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Only if it is not found unaided. Or one field with both numbers, Y first.</source>
      <translation>Seulement s’il n’est pas trouvé automatiquement. Ou un champ avec les deux nombres, Y en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>CRS of tables</source>
      <translation>SCR des tables</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>For coordinates in a table. Left empty, degrees are WGS 84, and other numbers take the CRS of another input if that puts them in its place.</source>
      <translation>Pour les coordonnées d’une table. Si vide, les degrés sont en WGS 84, et les autres nombres prennent le SCR d’une autre entrée si cela les place au même endroit qu’elle.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{share:.0%} of the rows of "{layer}" have no place, but may have one in {fields}.</source>
      <translation>{share:.0%} des lignes de « {layer} » n’ont pas de lieu, mais en ont peut-être un dans {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>In "{layer}", {fuller} place {share:.0%} more of the rows than {fields}, but their CRS is unknown. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>Dans « {layer} », {fuller} localisent {share:.0%} des lignes de plus que {fields}, mais leur SCR est inconnu. Choisissez-le dans « SCR des tables » (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" has different places in {one} and in {other}.</source>
      <translation>« {layer} » donne des lieux différents dans {one} et dans {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>"{layer}" is a table in which no coordinates were found. Is it the right layer, or sheet? Its fields are: {names}.</source>
      <translation>« {layer} » est une table où aucune coordonnée n’a été trouvée. Est-ce la bonne couche, ou la bonne feuille ? Ses champs sont : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Choose the fields as "X or longitude" (X_FIELD) and "Y or latitude" (Y_FIELD). Choose a field that holds both only for the one that comes first.</source>
      <translation>Choisissez les champs comme « X ou longitude » (X_FIELD) et « Y ou latitude » (Y_FIELD). Si un champ contient les deux, ne le choisissez que pour celle qui vient en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>Give it one pair of columns called "longitude" and "latitude", or "x" and "y".</source>
      <translation>Donnez-lui une seule paire de colonnes nommées « longitude » et « latitude », ou « x » et « y ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/coordinates.py" />
      <source>{fields} of "{layer}"</source>
      <translation>{fields} de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"unit" is empty. Give every vehicle a name.</source>
      <translation>« unit » est vide. Donnez un nom à chaque engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>people</source>
      <translation>un nombre de personnes</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>minutes</source>
      <translation>minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>a share</source>
      <translation>une proportion</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has no field "{field}", only: {names}. A fleet table takes unit, type and station, and may have crew, hours, turnout and available.</source>
      <translation>« {layer} » n’a pas de champ « {field} », seulement : {names}. Une table du parc attend unit, type et station, et peut avoir crew, hours, turnout et available.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{layer}" has {count:,} rows, and may have {most:,}. Give a row for each vehicle, not for each run.</source>
      <translation>« {layer} » a {count:,} lignes, pour un maximum de {most:,}. Fournissez une ligne par engin, et non par sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, above 0 and up to {most}, or leave it empty.</source>
      <translation>« {field} » vaut « {value} ». Saisissez une valeur ({what}) supérieure à 0 et d’au plus {most}, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>"{field}" is "{value}". Enter {what}, from 0 to {most}, or leave it empty.</source>
      <translation>« {field} » vaut « {value} ». Saisissez une valeur ({what}) de 0 à {most}, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Row {row} of "{layer}": {problem}</source>
      <translation>Ligne {row} de « {layer} » : {problem}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>there is no station "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>il n’y a pas de caserne « {value} ». Laissez vide, ou saisissez l’une de celles-ci : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit is on duty in row {row} too ({hours}). Give its rows hours that do not overlap, or give each vehicle a name of its own.</source>
      <translation>le même engin est aussi en service à la ligne {row} ({hours}). Donnez à ses lignes des horaires qui ne se chevauchent pas, ou donnez à chaque engin son propre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>always</source>
      <translation>toujours</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/fleet.py" />
      <source>the same unit has the type "{type}" in row {row}. Give all of its rows the same type.</source>
      <translation>le même engin a le type « {type} » à la ligne {row}. Donnez le même type à toutes ses lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Some districts have the same "{field}", yet each counts as a station of its own. To join them, choose that field as "Station name" (NAME_FIELD).</source>
      <translation>Certains districts ont le même « {field} », mais chacun compte comme une caserne distincte. Pour les réunir, choisissez ce champ comme « Nom de la caserne » (NAME_FIELD).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>Merged {districts:,} districts into {count:,} stations, by name.</source>
      <translation>{districts:,} districts fusionnés en {count:,} casernes, d’après le nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>These fields are left empty where a station's districts differ: {fields}.</source>
      <translation>Ces champs restent vides là où les districts d’une caserne diffèrent : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/merging.py" />
      <source>The districts of {station} differ in "{field}": {values}. Give each of them the figure for the whole station, or fill in just one.</source>
      <translation>Les districts de {station} diffèrent pour « {field} » : {values}. Donnez à chacun le chiffre de toute la caserne, ou n’en remplissez qu’un.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" and "Stations" are the same layer. Choose your past calls as "Incidents", and your stations as "Stations".</source>
      <translation>« Interventions » et « Casernes » sont la même couche. Choisissez vos appels passés comme « Interventions », et vos casernes comme « Casernes ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Stations" has {stations:,} rows, and "Incidents" only {incidents:,}. They seem to be the wrong way round: swap them.</source>
      <translation>« Casernes » a {stations:,} lignes, et « Interventions » seulement {incidents:,}. Elles semblent inversées : permutez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/mix_ups.py" />
      <source>"Incidents" holds only {count:,} for {catchments:,} catchments. Is it the right layer, and not the stations?</source>
      <translation>« Interventions » n’en contient que {count:,} pour {catchments:,} secteurs. Est-ce la bonne couche, et non celle des casernes ?</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" are all empty or unreadable. Write them as numbers, such as 52.3731.</source>
      <translation>Les coordonnées de « {layer} » sont toutes vides ou illisibles. Écrivez-les sous forme de nombres, comme 52.3731.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), may be millionths of a degree. If so, divide them by a million. Else choose "CRS of tables" (TABLE_CRS).</source>
      <translation>Les coordonnées de « {layer} », comme ({x:.10g}, {y:.10g}), sont peut-être des millionièmes de degré. Dans ce cas, divisez-les par un million. Sinon, choisissez le « SCR des tables » (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}", such as ({x:.10g}, {y:.10g}), are not degrees, and no other layer shows which CRS they are in. Choose it as "CRS of tables" (TABLE_CRS).</source>
      <translation>Les coordonnées de « {layer} », comme ({x:.10g}, {y:.10g}), ne sont pas des degrés, et aucune autre couche n’indique leur SCR. Choisissez-le comme « SCR des tables » (TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", either number of ({x:.10g}, {y:.10g}) could be the X or longitude.</source>
      <translation>Dans « {layer} », chacun des nombres de ({x:.10g}, {y:.10g}) pourrait être le X ou la longitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", X is read from "{x}" and Y from "{y}".</source>
      <translation>Dans « {layer} », X est lu dans « {x} » et Y dans « {y} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>In "{layer}", "{field}" is read as ({order}).</source>
      <translation>Dans « {layer} », « {field} » est lu comme ({order}).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{layer}" is taken to be in {crs}.</source>
      <translation>« {layer} » est supposée être en {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>The coordinates of "{layer}" only fit as degrees when divided by {unit:,.0f}, so they were.</source>
      <translation>Les coordonnées de « {layer} » ne conviennent comme degrés qu’une fois divisées par {unit:,.0f} : elles l’ont donc été.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>West or south has no minus in "{layer}", so it was given one.</source>
      <translation>L’ouest ou le sud n’a pas de signe moins dans « {layer} » : il a donc été ajouté.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>X and Y of "{layer}" only fit when swapped, so they were.</source>
      <translation>X et Y de « {layer} » ne conviennent que permutés : ils l’ont donc été.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/placing.py" />
      <source>"{crs}" is not a CRS that QGIS knows. Write one such as EPSG:28992.</source>
      <translation>« {crs} » n’est pas un SCR connu de QGIS. Saisissez-en un comme EPSG:28992.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>The polygons of "{layer}" are taken as buildings, each a site.</source>
      <translation>Les polygones de « {layer} » sont traités comme des bâtiments, chacun étant un site.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/stations.py" />
      <source>These rows of "{layer}" have no name, yet count as stations: {rows}. Filter out any that are not, such as a training site.</source>
      <translation>Ces lignes de « {layer} » n’ont pas de nom, mais comptent comme des casernes : {rows}. Excluez celles qui n’en sont pas, comme un site de formation.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>A call is on time if the first vehicle arrives within so many minutes of it.</source>
      <translation>Un appel est servi à temps si le premier engin arrive dans ce nombre de minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Target (minutes)</source>
      <translation>Délai cible (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Wards or districts to report by. Without them, each of today's stations has a zone.</source>
      <translation>Les quartiers ou districts par lesquels détailler les résultats. Sans eux, chaque caserne actuelle a une zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Each zone's target (minutes)</source>
      <translation>Délai cible de chaque zone (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>Where it is empty, the general target holds.</source>
      <translation>Là où il est vide, le délai cible général s’applique.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>zone {number}</source>
      <translation>zone {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>No call lies in any of the "{layer}". Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Aucun appel ne se trouve dans une zone de « {layer} ». Vérifiez que les couches couvrent le même lieu, et que chacune a le bon SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/region/zones.py" />
      <source>{count:,} call(s) lie in no zone, and count only in the totals.</source>
      <translation>{count:,} appel(s) ne sont dans aucune zone, et ne comptent que dans les totaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The road network, as lines. An OpenStreetMap layer needs no further settings.</source>
      <translation>Le réseau routier, en lignes. Une couche OpenStreetMap ne demande aucun autre réglage.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Without it, vehicles go in a straight line.</source>
      <translation>Sans lui, les engins vont en ligne droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>The speed on each road, such as 50 or "25 mph".</source>
      <translation>La vitesse sur chaque route, comme 50 ou « 25 mph ».</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed field (km/h)</source>
      <translation>Champ de vitesse (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for forward direction</source>
      <translation>Valeur pour le sens direct</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way as they are drawn.</source>
      <translation>Désigne les routes à sens unique dans le sens du tracé.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for backward direction</source>
      <translation>Valeur pour le sens inverse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks roads that are one-way the other way.</source>
      <translation>Désigne les routes à sens unique dans l’autre sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Value for both directions</source>
      <translation>Valeur pour les deux sens</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks two-way roads.</source>
      <translation>Désigne les routes à double sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default speed (km/h)</source>
      <translation>Vitesse par défaut (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads whose speed is missing or unreadable, or all if the layer has none.</source>
      <translation>Pour les routes à vitesse absente ou illisible, ou pour toutes si la couche n’en indique pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Direction field</source>
      <translation>Champ du sens de circulation</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Marks one-way streets. They count on the way out from the station.</source>
      <translation>Désigne les sens uniques. Ils comptent à l’aller, depuis la caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Default direction</source>
      <translation>Sens par défaut</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>For roads that have none of the three values.</source>
      <translation>Pour les routes qui n’ont aucune des trois valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Forward direction</source>
      <translation>Sens direct</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Backward direction</source>
      <translation>Sens inverse</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Both directions</source>
      <translation>Les deux sens</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Topology tolerance (m)</source>
      <translation>Tolérance topologique (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Vertices this close count as a junction. It mends lines that just miss.</source>
      <translation>Des sommets aussi proches comptent comme une jonction. Cela raccorde les lignes qui se manquent de peu.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Speed off the roads (km/h)</source>
      <translation>Vitesse hors route (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>From a station to its nearest road, and from a road to the place.</source>
      <translation>D’une caserne à la route la plus proche, et d’une route au lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>QGIS left out {count:,} road(s) whose geometry it cannot read.</source>
      <translation>QGIS a exclu {count:,} route(s) dont il ne peut pas lire la géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>No road lies in the service area. {cause}</source>
      <translation>Aucune route ne se trouve dans le territoire. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/network.py" />
      <source>Skipped {count:,} road(s), or parts of them, without a location.</source>
      <translation>{count:,} route(s) ou partie(s) de route sans localisation ignorée(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>"{value}" is filled in, but "{field}" is not. Choose the field that holds the value, or clear the value.</source>
      <translation>« {value} » est renseigné, mais pas « {field} ». Choisissez le champ qui contient la valeur, ou effacez la valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are driven at {speed:g} km/h.</source>
      <translation>Toutes les routes sont parcourues à {speed:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>no class</source>
      <translation>sans classe</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>No line of "{layer}" can be driven: {kinds}. Choose a layer with the streets.</source>
      <translation>Aucune ligne de « {layer} » n’est carrossable : {kinds}. Choisissez une couche contenant les rues.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>The roads are read as OpenStreetMap data.</source>
      <translation>Les routes sont lues comme des données OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Left out {count:,} line(s) that cannot be driven: {kinds}.</source>
      <translation>{count:,} ligne(s) non carrossable(s) exclue(s) : {kinds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>All roads are motorways, bridges or tunnels, so stations and places join them anywhere. Use a layer that has the streets too.</source>
      <translation>Toutes les routes sont des autoroutes, des ponts ou des tunnels : casernes et lieux s’y raccordent donc n’importe où. Utilisez une couche contenant aussi les rues.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} motorway(s), bridge(s) and tunnel(s) are entered only at junctions.</source>
      <translation>{count:,} autoroute(s), pont(s) et tunnel(s) ne sont accessibles qu’aux jonctions.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{what} is read as miles per hour.</source>
      <translation>{what} est lu en miles par heure.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have a missing or unreadable speed, and take {speed:g} km/h.</source>
      <translation>{count:,} route(s) ont une vitesse absente ou illisible, et prennent {speed:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} of {all:,} roads are driven at their speed limit.</source>
      <translation>{count:,} routes sur {all:,} sont parcourues à leur vitesse limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>Without a limit, km/h are assumed: {speeds}.</source>
      <translation>Sans limite, ces vitesses en km/h sont supposées : {speeds}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) have none of the direction values, and take the default.</source>
      <translation>{count:,} route(s) n’ont aucune des valeurs de sens, et prennent le sens par défaut.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/roads/rules.py" />
      <source>{count:,} road(s) are one-way.</source>
      <translation>{count:,} route(s) sont à sens unique.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>in rows with more cells than the header</source>
      <translation>sur des lignes ayant plus de cellules que l’en-tête</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/columns.py" />
      <source>whose coordinates QGIS cannot read</source>
      <translation>aux coordonnées illisibles pour QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>Reading "{layer}" gave {done:,} rows where {expected:,} were expected. The connection was lost, or the data changed or is damaged. Check it, add the layer again, and run again.</source>
      <translation>La lecture de « {layer} » a donné {done:,} lignes au lieu des {expected:,} attendues. La connexion a été perdue, ou les données ont changé ou sont endommagées. Vérifiez, ajoutez de nouveau la couche et relancez.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/features.py" />
      <source>"{layer}" has 0 rows. Choose another layer, or check its filter, "Selected features only", and that its file or server can still be read.</source>
      <translation>« {layer} » a 0 ligne. Choisissez une autre couche, ou vérifiez son filtre, « Entité(s) sélectionnée(s) uniquement », et que son fichier ou son serveur reste lisible.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>"{layer}" has no field "{field}". For "{parameter}", choose one of: {names}.</source>
      <translation>« {layer} » n’a pas de champ « {field} ». Pour « {parameter} », choisissez parmi : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/field_choice.py" />
      <source>QGIS does not show "{field}" of "{layer}", as it is an interval. To use it, make a view with extract(epoch from "{field}"), which gives its seconds.</source>
      <translation>QGIS n’affiche pas « {field} » de « {layer} », car c’est un intervalle. Pour l’utiliser, créez une vue avec extract(epoch from "{field}"), qui le donne en secondes.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter's field "{field}"</source>
      <translation>Le champ « {field} » du filtre</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>{cause} (feature {id})</source>
      <translation>{cause} (entité {id})</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>there is no field "{field}"</source>
      <translation>il n’y a pas de champ « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/filters.py" />
      <source>The filter in "{parameter}" does not work: {cause}. Put field names in double quotes, and text in single quotes.</source>
      <translation>Le filtre de « {parameter} » ne fonctionne pas : {cause}. Mettez les noms de champs entre guillemets droits doubles, et le texte entre guillemets droits simples.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} row(s) above the header.</source>
      <translation>{count} ligne(s) ignorée(s) au-dessus de l’en-tête.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>This sheet of "{layer}" has no field "{field}". If the table is on another sheet, add that one to the project, or write |layername=SHEET after the file.</source>
      <translation>Cette feuille de « {layer} » n’a pas de champ « {field} ». Si la table est sur une autre feuille, ajoutez celle-ci au projet, ou écrivez |layername=SHEET après le fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped {count} empty row(s) of "{layer}".</source>
      <translation>{count} ligne(s) vide(s) de « {layer} » ignorée(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/headers.py" />
      <source>Skipped the last row of "{layer}": it is a total.</source>
      <translation>Dernière ligne de « {layer} » ignorée : c’est un total.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>QGIS left out {count:,} row(s) of "{layer}" whose coordinates it cannot read, and that would change the plan. Correct them in the file, or remove them.</source>
      <translation>QGIS a exclu {count:,} ligne(s) de « {layer} » dont il ne peut pas lire les coordonnées, ce qui changerait le plan. Corrigez-les dans le fichier, ou supprimez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/opening.py" />
      <source>"{layer}" has letters that cannot be read. Set its encoding.</source>
      <translation>« {layer} » contient des caractères illisibles. Définissez son encodage.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Station name</source>
      <translation>Nom de la caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>Names the stations in labels, tables and messages. Left empty, a field that looks like a name or an id is used.</source>
      <translation>Nomme les casernes dans les étiquettes, tableaux et messages. Si vide, un champ ressemblant à un nom ou à un identifiant est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{name} (row {row})</source>
      <translation>{name} (ligne {row})</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>station {number}</source>
      <translation>caserne {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} is empty, so 0, for: {rows}.</source>
      <translation>{what} est vide, donc vaut 0, pour : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} is empty</source>
      <translation>{row} est vide</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{row} has "{value}"</source>
      <translation>{row} a « {value} »</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/table.py" />
      <source>{what} must hold numbers of 0 or more, but {rows}. Correct that, or choose another field.</source>
      <translation>{what} doit contenir des nombres positifs ou nuls, mais {rows}. Corrigez cela, ou choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>Time zone</source>
      <translation>Fuseau horaire</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The service's own, such as Europe/Amsterdam. Times that are stored in UTC, or with an offset, are converted to it. Times that name no zone are taken as they are written.</source>
      <translation>Celui du service, par exemple Europe/Paris. Les heures stockées en UTC, ou avec un décalage, y sont converties. Celles sans fuseau sont prises telles quelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>The times of "{layer}" are marked as UTC, so hours and days are counted in UTC. If your local time differs, set "Time zone" (TIME_ZONE).</source>
      <translation>Les heures de « {layer} » sont marquées UTC : heures et jours sont donc comptés en UTC. Si votre heure locale diffère, réglez « Fuseau horaire » (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../algorithms/read/sources/time_zones.py" />
      <source>"{zone}" is not a time zone that QGIS knows. Write one such as Europe/Amsterdam, America/New_York or UTC.</source>
      <translation>« {zone} » n’est pas un fuseau horaire connu de QGIS. Écrivez par exemple Europe/Paris, America/New_York ou UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>used</source>
      <translation>utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>skipped: {reason}</source>
      <translation>rejetées : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Data used and skipped</source>
      <translation>Données utilisées et rejetées</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Number</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>How the export was read</source>
      <translation>Comment l’export a été lu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>The method for risk and allocation follows {paper}.</source>
      <translation>La méthode de calcul du risque et de répartition suit {paper}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Settings to repeat this run</source>
      <translation>Paramètres pour refaire ce calcul</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Setting</source>
      <translation>Paramètre</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>On a Linux or macOS command line, in a folder that holds the input files:</source>
      <translation>En ligne de commande Linux ou macOS, dans un dossier contenant les fichiers d’entrée :</translation>
    </message>
    <message>
      <location filename="../algorithms/report/annex.py" />
      <source>Made with Risk Allocation {version}, in QGIS {qgis}.</source>
      <translation>Réalisé avec Risk Allocation {version}, dans QGIS {qgis}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>weighted incidents per period</source>
      <translation>interventions pondérées par période</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>incidents per period</source>
      <translation>interventions par période</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Would the method have worked?</source>
      <translation>La méthode aurait-elle fonctionné ?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Result</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of the best method</source>
      <translation>erreur typique de la meilleure méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error of simply counting</source>
      <translation>erreur typique du simple comptage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>typical error from chance alone</source>
      <translation>erreur typique due au seul hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Each method estimated every catchment's incidents from one period, and was checked against the next. Periods foreseen: {count:,}.</source>
      <translation>Chaque méthode a estimé les interventions de chaque secteur à partir d’une période, puis a été comparée à la suivante. Périodes prévues : {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>A period is {months:,} month(s). Errors are in {unit}, for one catchment.</source>
      <translation>Une période dure {months:,} mois. Les erreurs sont en {unit}, pour un secteur.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It tests where incidents happen, not how many: a general rise does not count.</source>
      <translation>Le test porte sur le lieu des interventions, pas sur leur nombre : une hausse générale ne compte pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It says nothing about response times.</source>
      <translation>Il ne dit rien des délais d’intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Period by period</source>
      <translation>Période par période</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>in the incomplete last period</source>
      <translation>dans la dernière période, incomplète</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Start of the period foreseen</source>
      <translation>Début de la période prévue</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error</source>
      <translation>Erreur typique</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>best</source>
      <translation>meilleure</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>within noise</source>
      <translation>écart non significatif</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>worse</source>
      <translation>moins bonne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Scores</source>
      <translation>Scores</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Typical error (RMSE)</source>
      <translation>Erreur typique (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Poisson deviance</source>
      <translation>Déviance de Poisson</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Highest load met</source>
      <translation>Charge maximale subie</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Against the best</source>
      <translation>Face à la meilleure</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Lower is better. The typical error is in {unit}, for one catchment. The deviance weighs errors in quiet catchments more; for plain counts, a perfect forecast scores about 1.</source>
      <translation>Plus c’est bas, mieux c’est. L’erreur typique est en {unit}, pour un secteur. La déviance pèse davantage les erreurs des secteurs calmes ; pour de simples comptages, une prévision parfaite obtient environ 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The highest load is what the busiest vehicle would really have met under each method's plan, averaged over the periods.</source>
      <translation>La charge maximale est celle qu’aurait réellement subie l’engin le plus sollicité avec le plan de chaque méthode, en moyenne sur les périodes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Of {methods} methods, "{name}" foresaw the next period best.</source>
      <translation>Sur {methods} méthodes, « {name} » a le mieux prévu la période suivante.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>It was typically {error} off per catchment. Chance alone would put a perfect forecast about {chance} off.</source>
      <translation>Son erreur typique est de {error} par secteur. Le seul hasard donnerait à une prévision parfaite une erreur d’environ {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Smoothing does not help here: simply counting did best.</source>
      <translation>Le lissage n’aide pas ici : le simple comptage a fait le mieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Its error is {share:.1%} below that of simply counting.</source>
      <translation>Son erreur est inférieure de {share:.1%} à celle du simple comptage.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is within noise.</source>
      <translation>Cet écart n’est pas significatif.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>That is more than chance explains.</source>
      <translation>C’est plus que ce qu’explique le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>All differences are within noise, so the default method serves.</source>
      <translation>Aucun écart n’est significatif : la méthode par défaut convient donc.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Within noise of the best, and so as good a choice: {names}.</source>
      <translation>Sans écart significatif avec la meilleure, donc tout aussi valables : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>The default method did worse than chance explains: it was {error} off.</source>
      <translation>La méthode par défaut a fait moins bien que ne l’explique le hasard : son erreur est de {error}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Raw counts</source>
      <translation>Comptages bruts</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Fixed kernel</source>
      <translation>Noyau fixe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel (default)</source>
      <translation>Noyau adaptatif (par défaut)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/backtest.py" />
      <source>Adaptive kernel, CvL</source>
      <translation>Noyau adaptatif, CvL</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (not a file)</source>
      <translation>{layer} (pas un fichier)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/command.py" />
      <source>{layer} (a selection, or with unsaved edits)</source>
      <translation>{layer} (une sélection, ou avec des modifications non enregistrées)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>no data</source>
      <translation>pas de données</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>main road</source>
      <translation>route principale</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Names left out for lack of room: {count:,}</source>
      <translation>Noms omis faute de place : {count:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/map.py" />
      <source>{km:,g} km</source>
      <translation>{km:,g} km</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>gains a vehicle that has no crew</source>
      <translation>gagne un engin sans équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station (its vehicles, if more than one)</source>
      <translation>caserne (ses engins, si plusieurs)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>station</source>
      <translation>caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>has a vehicle without a crew</source>
      <translation>a un engin sans équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/drawings/marks.py" />
      <source>other hours, turnout or vehicles</source>
      <translation>autres horaires, délai de départ ou engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Details</source>
      <translation>Détails</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Technical annex</source>
      <translation>Annexe technique</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Made on {day}.</source>
      <translation>Établi le {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>Response times</source>
      <translation>Délais d’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Who loses</source>
      <translation>Qui y perd</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>How sure is this?</source>
      <translation>Est-ce fiable ?</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Recommendation</source>
      <translation>Recommandation</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents from {first} to {last}.</source>
      <translation>D’après {count:,} interventions du {first} au {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents in {years:,.3g} year(s).</source>
      <translation>D’après {count:,} interventions sur {years:,.3g} an(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Based on {count:,} incidents over an unknown period.</source>
      <translation>D’après {count:,} interventions sur une période inconnue.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only incidents where {filter} were used.</source>
      <translation>Seules les interventions vérifiant {filter} ont été utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Days chosen: {first} to {last}.</source>
      <translation>Jours choisis : du {first} au {last}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only a selection of the incidents was used.</source>
      <translation>Seule une sélection des interventions a été utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{share:.0%} of the incidents were unusable or outside the area.</source>
      <translation>{share:.0%} des interventions étaient inutilisables ou hors du territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The annex has notes on the data: read them before you decide.</source>
      <translation>L’annexe contient des notes sur les données : lisez-les avant de décider.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>The lowest share on time comes first.</source>
      <translation>La part à temps la plus faible vient en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>{count:,} more are in the table of all figures.</source>
      <translation>{count:,} autre(s) figurent dans la table de tous les chiffres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs</source>
      <translation>Sorties</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls</source>
      <translation>Appels</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time</source>
      <translation>À temps</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Mean</source>
      <translation>Moyenne</translation>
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
      <translation>Délais (min:s) depuis l’appel, de chaque engin arrivé, premier ou non.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit of each type arrived.</source>
      <translation>Délais (min:s) de l’appel à l’arrivée du premier engin de chaque type.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Times (min:s) from the call, until the first unit arrived.</source>
      <translation>Délais (min:s) de l’appel à l’arrivée du premier engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>A zone is the area nearest to a station.</source>
      <translation>Une zone est le secteur le plus proche d’une caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Nearest station first</source>
      <translation>Caserne la plus proche en premier</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/breakdowns.py" />
      <source>Busy</source>
      <translation>Occupation</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>All years</source>
      <translation>Toutes les années</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>90th percentile</source>
      <translation>90e centile</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>All calls</source>
      <translation>Tous les appels</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The time (min:s) within which nine calls in ten were served, and the calls counted.</source>
      <translation>Le délai (min:s) dans lequel neuf appels sur dix ont été servis, et les appels comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The stages of a force are those of the vehicle that completed it.</source>
      <translation>Les étapes d’un dispositif sont celles de l’engin qui l’a complété.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The full force is left out. It needs a row for each unit sent, and a standard that asks for several vehicles, or for people with "crew" in a fleet table.</source>
      <translation>Le dispositif complet est omis. Il exige une ligne par engin engagé, et une norme qui demande plusieurs engins, ou un effectif avec « crew » dans une table du parc.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>The rarer classes are in the table by class.</source>
      <translation>Les natures plus rares sont dans la table par nature.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Standards of Cover</source>
      <translation>Analyse de couverture (Standards of Cover)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>First unit</source>
      <translation>Premier engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Force</source>
      <translation>Dispositif</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Measure</source>
      <translation>Mesure</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/cover.py" />
      <source>Target</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{share} of the records could be used: {timed:,} of {count:,} calls have a place, a moment and an arrival.</source>
      <translation>{share} des enregistrements sont exploitables : {timed:,} appels sur {count:,} ont un lieu, un instant et une arrivée.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>{measure} is known for {share:.1%} of those.</source>
      <translation>La mesure « {measure} » est connue pour {share:.1%} d’entre eux.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Left out: {measures}. To add that, the export needs a column for: {names}.</source>
      <translation>Mesures omises : {measures}. Pour les ajouter, il faut à l’export une colonne pour : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Busy time</source>
      <translation>Durée d’occupation</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by unit</source>
      <translation>des chiffres par engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>how busy each unit is</source>
      <translation>l’occupation de chaque engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by station</source>
      <translation>des chiffres par caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by class</source>
      <translation>des chiffres par nature</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>figures by priority</source>
      <translation>des chiffres par priorité</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>The column “{name}” would add {what}.</source>
      <translation>La colonne « {name} » ajouterait {what}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Times used and left out</source>
      <translation>Délais utilisés et écartés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>A call's times are those of its first arrival. A time that is missing, 0 or negative is left out of that measure alone; a long time stays in. Percentiles are interpolated between the two nearest times.</source>
      <translation>Les délais d’un appel sont ceux de sa première arrivée. Un délai manquant, nul ou négatif n’est écarté que de cette mesure ; un délai long est conservé. Les centiles sont interpolés entre les deux délais les plus proches.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls with a time</source>
      <translation>Appels avec délai</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/coverage.py" />
      <source>Calls without</source>
      <translation>Appels sans délai</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Review of past performance</source>
      <translation>Bilan des délais passés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Why calls were late</source>
      <translation>Les causes des retards</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst zones and hours</source>
      <translation>Les pires zones et heures</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The records</source>
      <translation>Les enregistrements</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Only {count} call(s) have a time: too few to judge.</source>
      <translation>Seulement {count} appel(s) ont un délai : trop peu pour juger.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The first vehicle reached {share} of the calls {within}.</source>
      <translation>Le premier engin est arrivé sur {share} des appels {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are so few calls that chance plays a large part.</source>
      <translation>Les appels sont si peu nombreux que le hasard joue beaucoup.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{met} of {judged} standards were met.</source>
      <translation>Normes respectées : {met} sur {judged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was met.</source>
      <translation>La norme « {standard} » a été respectée.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>“{standard}” was missed.</source>
      <translation>La norme « {standard} » n’a pas été respectée.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count} more could not be judged.</source>
      <translation>{count} autre(s) n’ont pas pu être évaluées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>At priority {priority} it was {share}, with a mean of {mean} and 90% within {p90}.</source>
      <translation>En priorité {priority}, cette part était de {share}, avec une moyenne de {mean} et 90 % en {p90} au plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{name} (the most urgent)</source>
      <translation>{name} (la plus urgente)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>mean time (min:s)</source>
      <translation>délai moyen (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>nine calls in ten within</source>
      <translation>délai tenu neuf fois sur dix</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>calls with a time</source>
      <translation>appels avec délai</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The share on time was lowest in {zones}.</source>
      <translation>La part à temps a été la plus faible dans {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The zones differ no more than chance explains.</source>
      <translation>Les zones ne diffèrent pas plus que ne l’explique le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The worst hours were {hours}.</source>
      <translation>Les pires heures ont été {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>The hours differ no more than chance explains.</source>
      <translation>Les heures ne diffèrent pas plus que ne l’explique le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>{count:,} zone(s) with late calls had fewer than {few} calls, too few to rank.</source>
      <translation>{count:,} zone(s) avec des retards ont eu moins de {few} appels, trop peu pour les classer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>There are too few late calls to rank them.</source>
      <translation>Les retards sont trop peu nombreux pour établir un classement.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>No standard was chosen, so the target is asked of nine calls in ten.</source>
      <translation>Aucune norme n’a été choisie : le délai cible est donc exigé pour neuf appels sur dix.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/front.py" />
      <source>Check the standard against the edition in force.</source>
      <translation>Vérifiez la norme dans l’édition en vigueur.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>In times and the share on time, each call counts by its weight.</source>
      <translation>Dans les délais et la part à temps, chaque appel compte selon son poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share on time</source>
      <translation>Part à temps</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A long drive by a unit with no known station</source>
      <translation>Long trajet d’un engin sans caserne connue</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Too few calls were late to tell why.</source>
      <translation>Les retards sont trop peu nombreux pour en dire la cause.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>None was late.</source>
      <translation>Aucun retard.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>{stage} loses the most time: {part} of the {whole} that a late call takes longer than one on time.</source>
      <translation>L’étape « {stage} » perd le plus de temps : {part} sur les {whole} qu’un appel en retard prend de plus qu’un appel servi à temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Causes of the {count:,} late calls: {causes}.</source>
      <translation>Causes des {count:,} retards : {causes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Mean (min:s)</source>
      <translation>Moyenne (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Calls on time</source>
      <translation>Appels à temps</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Late calls</source>
      <translation>Appels en retard</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>A call is late if no vehicle came {within}. Its cause is the part that took longest beyond what a call on time takes. Distances are straight lines.</source>
      <translation>Un appel est en retard si aucun engin n’est arrivé {within}. Sa cause est la partie qui a le plus dépassé sa durée pour un appel servi à temps. Les distances sont à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Main cause</source>
      <translation>Cause principale</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>“{cause}” also holds the delays that are not on record: {stages}.</source>
      <translation>« {cause} » comprend aussi les délais non enregistrés : {stages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At a call without a time of day, no vehicle can be seen to be busy.</source>
      <translation>Pour un appel sans heure, on ne peut pas voir si un engin était occupé.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>The records do not say when a vehicle was free again, so each call is taken to keep it for {minutes:,.0f} minutes.</source>
      <translation>Les enregistrements n’indiquent pas quand un engin redevenait disponible : chaque appel est donc supposé l’occuper {minutes:,.0f} minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>At {count:,} of the calls under “{cause}”, a nearer station did not come first, though the records show it at no other call.</source>
      <translation>Pour {count:,} des appels classés « {cause} », une caserne plus proche n’est pas arrivée en premier, bien que les enregistrements ne la montrent sur aucun autre appel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/lateness.py" />
      <source>Where it is not known from where a vehicle set out, a long way cannot be told from a slow drive. The layer of calls has both under “{cause}”.</source>
      <translation>Quand on ignore d’où un engin est parti, on ne peut distinguer un long trajet d’un trajet lent. La couche des appels classe les deux sous « {cause} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>There are too few calls or days before or since {day} to compare.</source>
      <translation>Il y a trop peu d’appels ou de jours avant ou depuis le {day} pour comparer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>within chance</source>
      <translation>écart non significatif</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>better</source>
      <translation>meilleure</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, the mean of all calls went from {mean_before} to {mean_since} ({mean_verdict}), and the share on time from {share_before} to {share_since} ({share_verdict}).</source>
      <translation>Depuis le {day}, la moyenne de tous les appels est passée de {mean_before} à {mean_since} ({mean_verdict}), et la part à temps de {share_before} à {share_since} ({share_verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Standard: {name}</source>
      <translation>Norme : {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>No zone, station, unit, hour or kind of call changed beyond chance.</source>
      <translation>Aucune zone, caserne, heure ou nature d’appel, ni aucun engin, n’a changé au-delà du hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>{count:,} groups changed beyond chance. Those that got worse come first:</source>
      <translation>{count:,} groupes ont changé au-delà du hasard. Ceux qui se sont dégradés viennent en premier :</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Only these groups changed beyond chance:</source>
      <translation>Seuls ces groupes ont changé au-delà du hasard :</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>Since {day}, against the time before</source>
      <translation>Depuis le {day}, par rapport à avant</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/periods.py" />
      <source>▲ is better and ▼ is worse, by more than chance explains. That allows for good and bad days, and for the many groups compared, but not for the season or for another mix of calls. A group needs {few} calls in each period.</source>
      <translation>▲ signale une amélioration et ▼ une dégradation, plus fortes que ne l’explique le hasard. Cela tient compte des bons et des mauvais jours, et du nombre de groupes comparés, mais pas de la saison ni d’une autre composition des appels. Il faut à un groupe {few} appels dans chaque période.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Count</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>A standard is judged only on the calls at which all that it asks for was timed.</source>
      <translation>Une norme n’est évaluée que sur les appels où tout ce qu’elle demande a été horodaté.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Standard</source>
      <translation>Norme</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Asked</source>
      <translation>Exigé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Achieved</source>
      <translation>Obtenu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Not judged: {reason}</source>
      <translation>Non évaluée : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Met</source>
      <translation>Respectée</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Missed</source>
      <translation>Non respectée</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, even counted from the call</source>
      <translation>Respectée, même comptée depuis l’appel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Met, with {time} min to spare</source>
      <translation>Respectée, avec {time} min de marge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Missed by {time} min</source>
      <translation>Dépassée de {time} min</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{result} (within chance)</source>
      <translation>{result} (écart non significatif)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Types of unit</source>
      <translation>Types d’engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Classes of call</source>
      <translation>Natures d’appel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>Priorities</source>
      <translation>Priorités</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>“{standard}” is an example from secondary sources: check it against the edition in force. Its kinds of call and vehicle were recognised by their names. If they are wrong, give a table of your own standards.</source>
      <translation>« {standard} » est un exemple tiré de sources secondaires : vérifiez-le dans l’édition en vigueur. Ses natures d’appel et types d’engin ont été reconnus à leur nom. S’ils sont faux, fournissez une table de vos propres normes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>What the standards cover</source>
      <translation>Ce que couvrent les normes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>a mean of {time}</source>
      <translation>une moyenne de {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} on time</source>
      <translation>{share:.0%} à temps</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{share:.0%} within {time}</source>
      <translation>{share:.0%} en {time} au plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{part:,} of {whole:,}</source>
      <translation>{part:,} sur {whole:,}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs the column {names}</source>
      <translation>il lui faut la colonne {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it covers none of the calls</source>
      <translation>elle ne couvre aucun des appels</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs a row for each unit sent</source>
      <translation>il lui faut une ligne par engin engagé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>it needs "crew" in a fleet table</source>
      <translation>il lui faut « crew » dans une table du parc</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>too few calls got what it asks for</source>
      <translation>trop peu d’appels ont reçu ce qu’elle demande</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} people</source>
      <translation>{count:,} personnes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/standards.py" />
      <source>{count:,} vehicles</source>
      <translation>{count:,} engins</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>none</source>
      <translation>néant</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Hour of the day</source>
      <translation>Heure de la journée</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The stages by hour of the day</source>
      <translation>Les étapes selon l’heure</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by month</source>
      <translation>L’évolution par mois</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>The trend by day</source>
      <translation>L’évolution par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>On time (%)</source>
      <translation>À temps (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>These are the busiest of each type. The table by unit has the others.</source>
      <translation>Voici les plus occupés de chaque type. Les autres sont dans la table par engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>How busy the units were</source>
      <translation>L’occupation des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>From dispatch until free again, as a share of the hours on duty. Without a fleet table, those are the hours in which a unit takes calls, on every day.</source>
      <translation>De l’engagement au retour à la disponibilité, en part des heures de service. Sans table du parc, ce sont les heures auxquelles un engin prend des appels, tous les jours.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>Busy (%)</source>
      <translation>Occupation (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>mean</source>
      <translation>moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>{measure} (minutes)</source>
      <translation>{measure} (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/trends.py" />
      <source>{count:,} of these points rest on fewer than {few} calls, so chance moves them much.</source>
      <translation>{count:,} de ces points reposent sur moins de {few} appels : le hasard les fait donc beaucoup varier.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>* Fewer than {few} calls, so chance plays a large part. Figures on fewer than {fewest} are not shown.</source>
      <translation>* Moins de {few} appels : le hasard joue donc beaucoup. Les chiffres portant sur moins de {fewest} ne sont pas affichés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station</source>
      <translation>Caserne</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Unit</source>
      <translation>Engin</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Type of unit</source>
      <translation>Type de l’engin</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Class of call</source>
      <translation>Nature de l’appel</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Day of the week</source>
      <translation>Jour de la semaine</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Month</source>
      <translation>Mois</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Year</source>
      <translation>Année</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Monday</source>
      <translation>Lundi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Tuesday</source>
      <translation>Mardi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Wednesday</source>
      <translation>Mercredi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Thursday</source>
      <translation>Jeudi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Friday</source>
      <translation>Vendredi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Saturday</source>
      <translation>Samedi</translation>
    </message>
    <message>
      <location filename="../algorithms/report/performance/wording.py" />
      <source>Sunday</source>
      <translation>Dimanche</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load there</source>
      <translation>Sa charge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Changes from today</source>
      <translation>Changements par rapport à aujourd’hui</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The most valuable move comes first. Loads are today's, and after all the moves.</source>
      <translation>Le transfert le plus utile vient en premier. Les charges sont celles d’aujourd’hui, puis après tous les transferts.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Vehicles</source>
      <translation>Engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>(new)</source>
      <translation>(nouveau)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>To</source>
      <translation>Vers</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(withdrawn)</source>
      <translation>(retiré)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Without a crew</source>
      <translation>Sans équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per station</source>
      <translation>Charge par caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load is a station's risk, the incidents to expect, divided by its vehicles.</source>
      <translation>La charge est le risque d’une caserne, soit les interventions attendues, divisé par ses engins.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>These are the {count} highest.</source>
      <translation>Voici les {count} plus élevées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load per vehicle, in {unit}</source>
      <translation>Charge par engin, en {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>This plan</source>
      <translation>Ce plan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Today</source>
      <translation>Actuel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>90% interval</source>
      <translation>Intervalle à 90 %</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Only vehicles with a crew count.</source>
      <translation>Seuls les engins avec équipage comptent.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Risk</source>
      <translation>Risque</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Change</source>
      <translation>Écart</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>How sure</source>
      <translation>Fiabilité</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Staff</source>
      <translation>Effectif</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers</source>
      <translation>Volontaires</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Full crews</source>
      <translation>Équipages complets</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>All busy</source>
      <translation>Tous occupés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Allocation</source>
      <translation>Répartition</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>Risk and load are in {unit}. The percentage says how often the number of vehicles stayed the same when the plan was made again, and the range what it was nine times in ten.</source>
      <translation>Le risque et la charge sont en {unit}. Le pourcentage indique à quelle fréquence le nombre d’engins est resté le même en refaisant le plan, et la fourchette sa valeur neuf fois sur dix.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The chance that all are busy assumes a crew for every vehicle.</source>
      <translation>La probabilité que tous soient occupés suppose un équipage par engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>firm</source>
      <translation>solide</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>likely</source>
      <translation>probable</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>toss-up</source>
      <translation>incertain</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>What a larger or smaller budget buys</source>
      <translation>L’effet d’un budget plus ou moins élevé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for vehicles gives the highest load that each fleet achieves, if any vehicle may move and each has a crew.</source>
      <translation>La courbe des engins donne la charge maximale atteinte avec chaque parc, si tout engin peut être transféré et que chacun a un équipage.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>The line for staff is for this plan's vehicles, and people with the roles needed.</source>
      <translation>La courbe de l’effectif vaut pour les engins de ce plan, et des personnes aptes aux fonctions requises.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Highest load</source>
      <translation>Charge maximale</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/details.py" />
      <source>With {count:,} more crewed vehicle(s), the highest load would fall from {now} to {then}.</source>
      <translation>Avec {count:,} engin(s) de plus avec équipage, la charge maximale passerait de {now} à {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>How risk was estimated</source>
      <translation>Comment le risque a été estimé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Risk is the number of incidents recorded in each catchment, without smoothing.</source>
      <translation>Le risque est le nombre d’interventions enregistrées dans chaque secteur, sans lissage.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>To even out chance, past incidents were spread over their surroundings. The typical distance, the bandwidth, is {metres:,.0f} m.</source>
      <translation>Pour atténuer le hasard, les interventions passées ont été étalées sur leurs environs. La distance typique, la largeur de bande, est de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It is shorter where incidents are dense and longer where they are few, as told by a first pass at {metres:,.0f} m.</source>
      <translation>La distance est plus courte là où les interventions sont denses et plus longue là où elles sont rares, d’après une première passe à {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>The bandwidth was entered by hand.</source>
      <translation>La largeur de bande a été saisie à la main.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen so that the area that the estimate implies equals the true one (the CvL rule).</source>
      <translation>Elle a été choisie pour que la surface déduite de l’estimation égale la surface réelle (règle CvL).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>It was chosen as the one that best foresees each incident's place from all the others (cross-validation).</source>
      <translation>Elle a été choisie pour prévoir au mieux le lieu de chaque intervention à partir de toutes les autres (validation croisée).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>At an address with many incidents, only the first few were spread.</source>
      <translation>À une adresse aux interventions nombreuses, seules les premières ont été étalées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Estimated area / true area</source>
      <translation>Surface estimée / surface réelle</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Fit (higher is better)</source>
      <translation>Ajustement (plus haut = meilleur)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Chosen: {metres:,.0f} m</source>
      <translation>Retenue : {metres:,.0f} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/estimate.py" />
      <source>Tried</source>
      <translation>Essayées</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth (m)</source>
      <translation>Largeur de bande (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle and crew plan</source>
      <translation>Plan des engins et des équipages</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicle plan</source>
      <translation>Plan des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Share the {fleet:,} vehicles over the {stations:,} stations as the map shows.</source>
      <translation>Répartissez les {fleet:,} engins entre les {stations:,} casernes selon la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Leave every vehicle where it is today.</source>
      <translation>Laissez chaque engin à sa place actuelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move one vehicle.</source>
      <translation>Transférez un engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Move {count:,} vehicles.</source>
      <translation>Transférez {count:,} engins.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add one vehicle.</source>
      <translation>Ajoutez un engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Add {count:,} vehicles.</source>
      <translation>Ajoutez {count:,} engins.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw one vehicle.</source>
      <translation>Retirez un engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Withdraw {count:,} vehicles.</source>
      <translation>Retirez {count:,} engins.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move one vehicle from {origin} to {target}.</source>
      <translation>Transférez un engin de {origin} vers {target}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Strengthen {names}.</source>
      <translation>Renforcez {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan's other changes need more staff first.</source>
      <translation>Les autres changements exigent d’abord plus d’effectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Move nothing yet: the plan's changes need more staff first.</source>
      <translation>Ne transférez rien encore : le plan exige d’abord plus d’effectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest crewed vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Dans ce plan, l’engin avec équipage le plus sollicité, à {name}, peut s’attendre à {load} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>In this plan the busiest vehicle, at {name}, can expect {load} {unit}.</source>
      <translation>Dans ce plan, l’engin le plus sollicité, à {name}, peut s’attendre à {load} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today {name} has risk but no vehicle.</source>
      <translation>Aujourd’hui, {name} a du risque mais aucun engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is about the same as today.</source>
      <translation>C’est à peu près comme aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} less than today's {load}, at {name}.</source>
      <translation>C’est {share:.0%} de moins qu’aujourd’hui ({load}, à {name}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>That is {share:.0%} more than today's {load}, at {name}.</source>
      <translation>C’est {share:.0%} de plus qu’aujourd’hui ({load}, à {name}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation leaves fewer incidents without a vehicle.</source>
      <translation>Dans les limites fixées, aucune répartition ne laisse moins d’interventions sans engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation leaves fewer incidents without a free vehicle.</source>
      <translation>Aucune répartition ne laisse moins d’interventions sans engin libre.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Within the limits set, no allocation makes the highest load lower.</source>
      <translation>Dans les limites fixées, aucune répartition ne réduit davantage la charge maximale.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No allocation makes the highest load lower.</source>
      <translation>Aucune répartition ne réduit davantage la charge maximale.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every vehicle has a crew, with {count:,} staff left over.</source>
      <translation>Chaque engin a un équipage, et il reste {count:,} agent(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff and the volunteers crew {crewed:,} of {fleet:,} vehicles.</source>
      <translation>{staff:,} agents et les volontaires arment {crewed:,} engins sur {fleet:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>{staff:,} staff can crew {crewed:,} of the {fleet:,} vehicles.</source>
      <translation>{staff:,} agents peuvent armer {crewed:,} des {fleet:,} engins.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crewing them all takes {count:,} staff.</source>
      <translation>Il faut {count:,} agents pour tous les armer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>More crews first take more people as "{role}".</source>
      <translation>Pour plus d’équipages, il faut d’abord plus de personnes comme « {role} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles</source>
      <translation>engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>vehicles with a crew</source>
      <translation>engins avec équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>highest load: {unit} per vehicle</source>
      <translation>charge maximale : {unit} par engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>of incidents find their station's vehicles all busy</source>
      <translation>des interventions trouvent tous les engins de leur caserne occupés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Response times were not computed, so this plan does not show that help comes sooner. They need the stations' locations, today's vehicles, and the date and time of each call.</source>
      <translation>Les délais n’ont pas été calculés : ce plan ne montre donc pas que les secours arrivent plus tôt. Il faut pour cela la position des casernes, les engins actuels, et la date et l’heure de chaque appel.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>This is not known, as the plan was not compared with today's vehicles.</source>
      <translation>On l’ignore, car le plan n’a pas été comparé aux engins actuels.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Counting the moves that wait for staff, vehicles leave {names}.</source>
      <translation>En comptant les transferts en attente d’effectif, des engins quittent {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Vehicles leave {names}.</source>
      <translation>Des engins quittent {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Crews leave {names}.</source>
      <translation>Des équipages quittent {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The load per vehicle rises most at {name}: from {today} to {load}.</source>
      <translation>La charge par engin augmente le plus à {name} : de {today} à {load}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station's load rises.</source>
      <translation>La charge n’augmente dans aucune caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>No station loses a vehicle.</source>
      <translation>Aucune caserne ne perd d’engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan was made again for {count:,} sets of risks that fit the records. Firm means the same result nine times in ten.</source>
      <translation>Le plan a été refait pour {count:,} jeux de risques compatibles avec les données. Solide signifie le même résultat neuf fois sur dix.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The direction is firm for {direction:,} of the {count:,} changes, and the size for {size:,}.</source>
      <translation>Le sens est solide pour {direction:,} des {count:,} changements, et l’ampleur pour {size:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Among the gains, the size is firm for {firm:,} of {count:,}.</source>
      <translation>Parmi les gains, l’ampleur est solide pour {firm:,} sur {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Every station gets one vehicle, whatever the incidents.</source>
      <translation>Chaque caserne reçoit un engin, quelles que soient les interventions.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The number is firm at {firm:,} of the {count:,} station(s) that may get more than one vehicle.</source>
      <translation>Le nombre est solide pour {firm:,} sur {count:,} caserne(s) pouvant recevoir plus d’un engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It is a toss-up at {names}.</source>
      <translation>Le résultat est incertain pour {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>The plan evens out workload, as if each station served only its own catchment. It never closes a station.</source>
      <translation>Le plan équilibre la charge, comme si chaque caserne ne desservait que son secteur. Il ne ferme jamais de caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>It assumes that the future resembles the past.</source>
      <translation>Il suppose que l’avenir ressemble au passé.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/plan/front.py" />
      <source>Today's crews were not given: the same people are assumed, placed at their best.</source>
      <translation>Les équipages actuels n’ont pas été fournis : on suppose les mêmes personnes, placées au mieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No advice can be given.</source>
      <translation>Aucun conseil ne peut être donné.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Keep today's layout.</source>
      <translation>Gardez l’implantation actuelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found another, but no clear gain when that was put to the test.</source>
      <translation>La recherche en a trouvé une autre, mais sans gain manifeste lors du test.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The search found no better one within your limits.</source>
      <translation>La recherche n’en a pas trouvé de meilleure dans vos limites.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time goes from {today} to {then}.</source>
      <translation>La part à temps passe de {today} à {then}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>For the first vehicle of the type "{type}", the mean changes by {change}.</source>
      <translation>Pour le premier engin de type « {type} », la moyenne change de {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {names}.</source>
      <translation>Ouvrez {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {names}.</source>
      <translation>Fermez {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Fewer vehicles at {names}.</source>
      <translation>Moins d’engins à {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>More vehicles at {names}.</source>
      <translation>Plus d’engins à {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Only the type "{type}" was placed, and the search went by its times alone. The other types stay where they are.</source>
      <translation>Seul le type « {type} » a été placé, et la recherche n’a tenu compte que de ses délais. Les autres types restent où ils sont.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The best layout found: {actions}</source>
      <translation>La meilleure implantation trouvée : {actions}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>It goes beyond what was asked, and was not tested. Set "Most vehicles to move" to have further moves tested and advised.</source>
      <translation>Elle va au-delà de la demande, et n’a pas été testée. Renseignez « Maximum d’engins à transférer » pour que d’autres transferts soient testés et conseillés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>Its further moves did not pay when they were put to the test.</source>
      <translation>Ses autres transferts n’ont pas été payants lors du test.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The next best sites, with the change in the mean: {sites}.</source>
      <translation>Les meilleurs sites suivants, avec l’écart de moyenne : {sites}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>On half of the calls alone, the search kept today's layout.</source>
      <translation>Sur la moitié des appels seulement, la recherche a gardé l’implantation actuelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>In a test on calls that the search had not seen, the mean changed by {change}.</source>
      <translation>Lors d’un test sur des appels inconnus de la recherche, la moyenne a varié de {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The share on time changed by {points} ± {margin} percentage points.</source>
      <translation>La part à temps a varié de {points} ± {margin} points de pourcentage.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The slowest zone changed by {change}.</source>
      <translation>La zone la plus lente a varié de {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The second vehicle's mean changed by {change}.</source>
      <translation>La moyenne du deuxième engin a varié de {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>A search flatters itself. So to test it, it was also run on the calls before {day} alone, and that layout was tried on the {count:,} later ones.</source>
      <translation>Une recherche surestime son résultat. Pour la tester, elle a donc aussi été menée sur les seuls appels antérieurs au {day}, et cette implantation a été essayée sur les {count:,} suivants.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>So the figures here are probably too good.</source>
      <translation>Les chiffres donnés ici sont donc probablement trop bons.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No limit was set on how slow a zone may get.</source>
      <translation>Aucune limite n’a été fixée au délai d’une zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>No zone's mean was allowed to exceed {limit}.</source>
      <translation>La moyenne d’aucune zone ne devait dépasser {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>The maps and figures follow the field "advised". The field "vehicles" holds the best layout found, which is not advised.</source>
      <translation>Les cartes et les chiffres suivent le champ « advised ». Le champ « vehicles » contient la meilleure implantation trouvée, qui n’est pas conseillée.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{name} is at {coordinates}, {near}.</source>
      <translation>{name} se trouve à {coordinates}, {near}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>latitude {y}, longitude {x}</source>
      <translation>latitude {y}, longitude {x}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/advice.py" />
      <source>{km:,.1f} km from {station}</source>
      <translation>à {km:,.1f} km de {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>Times are in minutes and seconds, from the call until the first vehicle arrives.</source>
      <translation>Les délais sont en minutes et secondes, de l’appel à l’arrivée du premier engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>A range holds the change from today nine times in ten.</source>
      <translation>Une fourchette contient neuf fois sur dix l’écart par rapport à aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{change} (too few calls for a range)</source>
      <translation>{change} (trop peu d’appels pour une fourchette)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} more</source>
      <translation>{amount} de plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} fewer</source>
      <translation>{amount} de moins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} later</source>
      <translation>{amount} plus tard</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} sooner</source>
      <translation>{amount} plus tôt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points higher</source>
      <translation>{amount} points de plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>{amount} points lower</source>
      <translation>{amount} points de moins</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>about the same</source>
      <translation>à peu près pareil</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>no change</source>
      <translation>sans changement</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>unclear: {low} to {high}</source>
      <translation>incertain : {low} à {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/columns.py" />
      <source>up to {amount}</source>
      <translation>jusqu’à {amount}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones that lose or gain</source>
      <translation>Zones qui perdent ou gagnent</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other zones hardly change.</source>
      <translation>Les autres zones changent à peine.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Zones, the slowest first</source>
      <translation>Zones, les plus lentes d’abord</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (min:s)</source>
      <translation>Délai moyen (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>90th percentile (min:s)</source>
      <translation>90e centile (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>Second vehicle (min:s)</source>
      <translation>Deuxième engin (min:s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The second vehicle is timed at the calls that need one.</source>
      <translation>Le délai du deuxième engin est mesuré sur les appels qui en demandent un.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>The other stations hardly change.</source>
      <translation>Les autres casernes changent à peine.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year</source>
      <translation>Appels par an</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy</source>
      <translation>Taux d’occupation</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>A call counts for the station whose vehicle is first.</source>
      <translation>Un appel compte pour la caserne dont l’engin arrive en premier.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>{subject}: {text}</source>
      <translation>{subject} : {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/details.py" />
      <source>These are the first {count} rows. The layer has all.</source>
      <translation>Voici les {count} premières lignes. La couche les contient toutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times today</source>
      <translation>Délais d’intervention actuels</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under a proposal</source>
      <translation>Délais d’intervention selon une proposition</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The options change that by {amount}.</source>
      <translation>Les options font varier cela de {amount}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>Response times under {count:,} options</source>
      <translation>Délais d’intervention selon {count:,} options</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The details have every option and standard.</source>
      <translation>Les détails donnent toutes les options et toutes les normes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>No call could be timed for: {names}.</source>
      <translation>Aucun appel n’a de délai mesurable pour : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/front.py" />
      <source>The largest loss is in {zone}: {change}.</source>
      <translation>La plus forte perte est dans {zone} : {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The first {type} comes later in {zones}.</source>
      <translation>Le premier engin {type} arrive plus tard dans {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Stations and vehicles</source>
      <translation>Casernes et engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Costs, crews and buildings were not considered.</source>
      <translation>Coûts, équipages et bâtiments ne sont pas pris en compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Advised</source>
      <translation>Conseillé</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Sites for a new station</source>
      <translation>Sites pour une nouvelle caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Coordinates</source>
      <translation>Coordonnées</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Nearest station</source>
      <translation>Caserne la plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Change in mean (s)</source>
      <translation>Écart de moyenne (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>On time (percentage points)</source>
      <translation>À temps (points de %)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Each figure is for the whole layout, with a new station at that site. Check that the ground can be built on.</source>
      <translation>Chaque chiffre vaut pour toute l’implantation, avec une nouvelle caserne sur ce site. Vérifiez que le terrain est constructible.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The best other layout, which is not advised</source>
      <translation>La meilleure autre implantation, non conseillée</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>The changes, in order of worth</source>
      <translation>Les changements, par ordre d’utilité</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Step</source>
      <translation>Étape</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>(new vehicle)</source>
      <translation>(nouvel engin)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>In all (s)</source>
      <translation>Cumul (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>A row is one vehicle, and its effect is an estimate that counts the rows above as done. The order weighs the second vehicle too. Stopping halfway may break a limit that the whole layout meets.</source>
      <translation>Chaque ligne est un engin, et son effet est une estimation qui suppose réalisées les lignes précédentes. L’ordre tient aussi compte du deuxième engin. S’arrêter à mi-chemin peut enfreindre une limite que respecte l’implantation complète.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>What a vehicle more or fewer buys</source>
      <translation>L’effet d’un engin de plus ou de moins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Best layout found</source>
      <translation>Meilleure implantation trouvée</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Mean time (s)</source>
      <translation>Délai moyen (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>This many vehicles</source>
      <translation>Ce nombre d’engins</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/layout.py" />
      <source>Against one fewer (s)</source>
      <translation>Face à un de moins (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>square kilometres that differ from the zone's mean</source>
      <translation>kilomètres carrés qui s’écartent de la moyenne de la zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Mean time (minutes)</source>
      <translation>Délai moyen (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time</source>
      <translation>Écart du délai moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/maps.py" />
      <source>neighbourhood that loses most</source>
      <translation>quartier qui perd le plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is this curve, plus a correction for the station and one for the neighbourhood, all learnt from the records.</source>
      <translation>Le délai vers un lieu est cette courbe, plus une correction pour la caserne et une pour le quartier, toutes apprises sur les données.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The time to a place is assumed to follow this line, at a typical station.</source>
      <translation>Le délai vers un lieu est supposé suivre cette ligne, pour une caserne typique.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>How the times were computed</source>
      <translation>Comment les délais ont été calculés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The calls were replayed in order of time. Each got the vehicles that it needed, from those on duty and free, and waited if all were busy. Today and each option met the same calls and the same luck.</source>
      <translation>Les appels ont été rejoués dans l’ordre chronologique. Chacun a reçu les engins dont il avait besoin, parmi ceux en service et libres, et a attendu si tous étaient occupés. La situation actuelle et chaque option ont connu les mêmes appels et les mêmes aléas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Expected time</source>
      <translation>Délai attendu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Drive (minutes)</source>
      <translation>Trajet (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Straight line (km)</source>
      <translation>À vol d’oiseau (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The test on later calls</source>
      <translation>Le test sur les appels ultérieurs</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>The model was learnt on the calls before {day}, and compared with {count:,} later records in {zones:,} zone(s). The root mean square error of the zones' means is {error}. Chance alone would give a perfect model about {chance}.</source>
      <translation>Le modèle a été appris sur les appels antérieurs au {day}, puis comparé à {count:,} enregistrements ultérieurs dans {zones:,} zone(s). La racine de l’erreur quadratique moyenne sur les moyennes des zones est de {error}. Le seul hasard donnerait environ {chance} à un modèle parfait.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen mean (minutes)</source>
      <translation>Moyenne prévue (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Recorded mean (minutes)</source>
      <translation>Moyenne enregistrée (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/model.py" />
      <source>Foreseen exactly</source>
      <translation>Prévision exacte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/of_plan.py" />
      <source>So this plan does not make help come sooner: it only evens out the work.</source>
      <translation>Ce plan ne fait donc pas arriver les secours plus tôt : il équilibre seulement le travail.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>{vehicles:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>{vehicles:,} engin(s) dans {stations:,} caserne(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>On time: {target}</source>
      <translation>À temps : {target}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Late calls a year</source>
      <translation>Appels en retard par an</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>What it is</source>
      <translation>En quoi elle consiste</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Mean time</source>
      <translation>Délai moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Nine calls in ten within</source>
      <translation>Délai tenu neuf fois sur dix</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>Zone that loses most</source>
      <translation>Zone qui perd le plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Neighbourhood that loses most</source>
      <translation>Quartier qui perd le plus</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>See below.</source>
      <translation>Voir ci-dessous.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/overview.py" />
      <source>First {type}, on average</source>
      <translation>Premier engin {type}, en moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The times were learnt from {count:,} recorded responses.</source>
      <translation>Les délais ont été appris sur {count:,} interventions enregistrées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Today's figures are the recorded ones. An option adds the change that the replay shows. By itself, the replay of today gives a mean of {mean} (to which it was fitted), nine in ten within {p90}, and {share} on time.</source>
      <translation>Les chiffres actuels sont ceux enregistrés ; ceux d’une option y ajoutent l’écart que montre la simulation. À elle seule, la simulation de la situation actuelle donne une moyenne de {mean} (sur laquelle elle a été calée), neuf appels sur dix en {p90} au plus, et {share} à temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>No zone has enough records for a test on later calls.</source>
      <translation>Aucune zone n’a assez d’enregistrements pour un test sur les appels ultérieurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>As a test, the calls before {day} were used to foresee the later ones. A zone's mean was typically {error} off; assuming that nothing changes gives {before}.</source>
      <translation>Pour tester, les appels antérieurs au {day} ont servi à prévoir les suivants. L’erreur typique sur la moyenne d’une zone est de {error} ; supposer que rien ne change donne {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>That tests today's layout. The effect of a change is less sure.</source>
      <translation>Cela teste l’implantation actuelle. L’effet d’un changement est moins sûr.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Each station is taken to have one vehicle today.</source>
      <translation>Chaque caserne est supposée avoir un engin aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Distances are straight lines, which know no river or railway.</source>
      <translation>Les distances, à vol d’oiseau, ignorent rivières et voies ferrées.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The calls had no time of day, so bursts of them are understated.</source>
      <translation>Les appels n’avaient pas d’heure : leurs pics sont donc sous-estimés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A zone is the area nearest to one of today's stations.</source>
      <translation>Une zone est l’aire la plus proche d’une des casernes actuelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A station that opens has no records, so its turnout is a guess.</source>
      <translation>Une caserne qui ouvre n’a pas d’enregistrements : son délai de départ est donc une supposition.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>These zones had no calls, so were not judged: {zones}.</source>
      <translation>Ces zones, sans appel, n’ont pas été évaluées : {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The station on record is nearly always the fastest one. If that field holds the district, and not who came, leave it out: it hides what a second vehicle at a station is worth.</source>
      <translation>La caserne enregistrée est presque toujours la plus rapide. Si ce champ indique le district, et non qui est venu, omettez-le : il masque l’apport d’un deuxième engin dans une caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Near {station}, the calls before foresaw {foreseen} ({low} to {high}), and the records show {recorded} ± {margin}.</source>
      <translation>Près de {station}, les appels antérieurs laissaient prévoir {foreseen} ({low} à {high}), et les enregistrements montrent {recorded} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The stations changed within the log, so today's figures are of the days with today's stations: {changes}.</source>
      <translation>Les casernes ont changé au cours de l’historique : les chiffres actuels portent donc sur les jours avec les casernes actuelles. Changements : {changes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} answers from {day}</source>
      <translation>{station} intervient à partir du {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{station} stops on {day}</source>
      <translation>{station} s’arrête le {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These stations count as open today, yet have stopped answering: {names}. If one is closed, give it no vehicles.</source>
      <translation>Ces casernes comptent comme ouvertes aujourd’hui, mais n’interviennent plus : {names}. Si l’une est fermée, ne lui donnez aucun engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Going by the records, a vehicle is away for other duties {share:.0%} of the time.</source>
      <translation>D’après les données, un engin est pris par d’autres tâches {share:.0%} du temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>A vehicle is assumed to be away for other duties {share:.0%} of the time.</source>
      <translation>Un engin est supposé pris par d’autres tâches {share:.0%} du temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>{count:,} unit(s) of other types</source>
      <translation>{count:,} engin(s) d’autres types</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>Units with no station keep their recorded times in every option: {types}.</source>
      <translation>Les engins sans caserne gardent leurs délais enregistrés dans toutes les options : {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>These times rest on assumptions about turnout and speed, and were not checked against any recorded time. Take them as a rough guide.</source>
      <translation>Ces délais reposent sur des hypothèses de délai de départ et de vitesse, et n’ont été comparés à aucun délai enregistré. Prenez-les comme un ordre de grandeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/evidence.py" />
      <source>The model did poorly in its test on the records: use it with care.</source>
      <translation>Le modèle a mal réussi son test sur les données : utilisez-le avec prudence.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Today the first vehicle takes {mean} on average.</source>
      <translation>Aujourd’hui, le premier engin met {mean} en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle still takes {mean}.</source>
      <translation>En moyenne, le premier engin met toujours {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} later: in {mean}, not {today}.</source>
      <translation>En moyenne, le premier engin arrive {change} plus tard : en {mean} au lieu de {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>On average, the first vehicle comes {change} sooner: in {mean}, not {today}.</source>
      <translation>En moyenne, le premier engin arrive {change} plus tôt : en {mean} au lieu de {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the first vehicle of any type, no zone loses {seconds} s or more.</source>
      <translation>Pour le premier engin, tous types confondus, aucune zone ne perd {seconds} s ou plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone loses {seconds} s or more on average.</source>
      <translation>Aucune zone ne perd {seconds} s ou plus en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes later in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Les secours arrivent plus tard dans {count:,} des {total:,} zones, soit {share:.1%} des appels : {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The worst-hit neighbourhood lies {place}, and loses {change}.</source>
      <translation>Le quartier le plus touché se trouve {place}, et perd {change}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>No zone gains {seconds} s or more.</source>
      <translation>Aucune zone ne gagne {seconds} s ou plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>Help comes sooner in {count:,} of the {total:,} zones, with {share:.1%} of the calls: {zones}.</source>
      <translation>Les secours arrivent plus tôt dans {count:,} des {total:,} zones, soit {share:.1%} des appels : {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zones: {zones}.</source>
      <translation>Les zones les plus lentes : {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, at {mean}.</source>
      <translation>La zone la plus lente reste {name}, avec {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone stays {name}, and goes from {today} to {mean}.</source>
      <translation>La zone la plus lente reste {name}, et passe de {today} à {mean}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The slowest zone is then {name}, at {mean}. Today it is {name_today}, at {today}.</source>
      <translation>La zone la plus lente devient {name}, avec {mean}. Aujourd’hui, c’est {name_today}, avec {today}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The change in the mean is within its margin of error.</source>
      <translation>L’écart de moyenne reste dans sa marge d’erreur.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>There is no second vehicle any more.</source>
      <translation>Il n’y a plus de deuxième engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>The second vehicle loses more, most of all in {zones}.</source>
      <translation>Le deuxième engin perd davantage, surtout dans {zones}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>“{one}” and “{other}”</source>
      <translation>« {one} » et « {other} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/findings.py" />
      <source>By the mean time over all calls, these cannot be told apart: {pairs}.</source>
      <translation>Le délai moyen sur tous les appels ne permet pas de départager : {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Proposal</source>
      <translation>Proposition</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>No change from today.</source>
      <translation>Aucun changement par rapport à aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>That closes {names}.</source>
      <translation>Cela ferme {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>The vehicles go from {today:,} to {then:,}.</source>
      <translation>Les engins passent de {today:,} à {then:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Open {station} with {vehicle}.</source>
      <translation>Ouvrez {station} avec {vehicle}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Add {vehicle} at {station}.</source>
      <translation>Ajoutez {vehicle} à {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Withdraw {vehicle} from {station}.</source>
      <translation>Retirez {vehicle} de {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Move {unit} from {origin} to {station}.</source>
      <translation>Transférez {unit} de {origin} à {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Close {origin}, and move its vehicles to {station}.</source>
      <translation>Fermez {origin}, et transférez ses engins à {station}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Let {what} turn out in {minutes:,.3g} min.</source>
      <translation>Faites partir {what} en {minutes:,.3g} min.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} around the clock.</source>
      <translation>Armez {what} 24 heures sur 24.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>Crew {what} only at these hours: {hours}.</source>
      <translation>N’armez {what} qu’à ces horaires : {hours}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle ({type})</source>
      <translation>un engin ({type})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/options.py" />
      <source>one vehicle</source>
      <translation>un engin</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>in {zone}, {place}</source>
      <translation>dans {zone}, {place}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>around {station}</source>
      <translation>autour de {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north</source>
      <translation>au nord</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-east</source>
      <translation>au nord-est</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>east</source>
      <translation>à l’est</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-east</source>
      <translation>au sud-est</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south</source>
      <translation>au sud</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>south-west</source>
      <translation>au sud-ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>west</source>
      <translation>à l’ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>north-west</source>
      <translation>au nord-ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/sentences/places.py" />
      <source>about {km:,.0f} km {direction} of {station}</source>
      <translation>à environ {km:,.0f} km {direction} de {station}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Only {count:,} zones have a sheet. The layer has all.</source>
      <translation>Seules {count:,} zones ont une fiche. La couche les contient toutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Touch a zone on the map, or choose it from the list.</source>
      <translation>Touchez une zone sur la carte, ou choisissez-la dans la liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Find your zone</source>
      <translation>Trouvez votre zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>No zone has that name.</source>
      <translation>Aucune zone ne porte ce nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Link to this zone</source>
      <translation>Lien vers cette zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Print</source>
      <translation>Imprimer</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Today's figures are the recorded ones.</source>
      <translation>Les chiffres actuels sont ceux enregistrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Fewer than {few} have a recorded time, so today's figures are the replay's.</source>
      <translation>Moins de {few} ont un délai enregistré : les chiffres actuels sont donc ceux de la simulation.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>This zone had {count:,} call(s).</source>
      <translation>Cette zone a eu {count:,} appel(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>Who comes first, in the replay</source>
      <translation>Qui arrive en premier, dans la simulation</translation>
    </message>
    <message>
      <location filename="../algorithms/report/response/zones.py" />
      <source>units with no station</source>
      <translation>engins sans caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Shift {shift}</source>
      <translation>Garde {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>more crews than if fixed</source>
      <translation>plus d’équipages qu’à effectif fixe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>fewer crews than if fixed</source>
      <translation>moins d’équipages qu’à effectif fixe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Change in mean time (s)</source>
      <translation>Écart du délai moyen (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The shifts</source>
      <translation>Les gardes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shift</source>
      <translation>Garde</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Risk per year</source>
      <translation>Risque annuel</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews</source>
      <translation>Équipages</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Fixed crews</source>
      <translation>Équipages fixes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>With fixed crews</source>
      <translation>Avec équipages fixes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>One person gives {hours:,.1f} hours on duty a week, so a crew of {size} around the clock takes {people:,.1f} staff. Of the {staff:,}, {surplus:,.1f} are left.</source>
      <translation>Une personne assure {hours:,.1f} heures de garde par semaine : un équipage de {size} 24 heures sur 24 demande donc {people:,.1f} agents. Sur les {staff:,}, il en reste {surplus:,.1f}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>What more staff would buy</source>
      <translation>Ce qu’apporteraient plus d’agents</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>More staff, in all</source>
      <translation>Agents en plus, au total</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>A crew at</source>
      <translation>Un équipage à</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Highest load after</source>
      <translation>Charge maximale après</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>Crews at each station</source>
      <translation>Équipages de chaque caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/details.py" />
      <source>The busiest stations come first. The load of each crew is in brackets.</source>
      <translation>Les casernes les plus sollicitées viennent en premier. La charge de chaque équipage est entre parenthèses.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Crews by shift</source>
      <translation>Équipages par garde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>It plans posts, and no rosters: rest between shifts is not checked.</source>
      <translation>Le plan porte sur des postes, non sur des plannings : le repos entre les gardes n’est pas vérifié.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>All days of the week are crewed alike, and volunteers are not counted.</source>
      <translation>Tous les jours de la semaine ont les mêmes équipages, et les volontaires ne sont pas comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The comparison is with the best fixed crews, which may not be today's.</source>
      <translation>La comparaison porte sur les meilleurs équipages fixes, qui ne sont pas forcément ceux d’aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>busiest crew's load</source>
      <translation>charge de l’équipage le plus sollicité</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff for {shift}</source>
      <translation>agents pour {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>staff in all shifts</source>
      <translation>agents, toutes gardes confondues</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>change in the mean response time</source>
      <translation>écart du délai d’intervention moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>The plan is that of fixed crews, so it changes no response time.</source>
      <translation>Le plan est celui des équipages fixes : il ne change donc aucun délai d’intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: that takes the stations as points. Even loads may cost time.</source>
      <translation>Non calculé : il faut pour cela les casernes sous forme de points. Équilibrer les charges peut coûter du temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Not computed: the annex says why. Even loads may cost time.</source>
      <translation>Non calculé : l’annexe dit pourquoi. Équilibrer les charges peut coûter du temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>No station has fewer crews than with fixed crews, in any shift.</source>
      <translation>Aucune caserne n’a moins d’équipages qu’avec des équipages fixes, quelle que soit la garde.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>{count:,} station(s) have fewer crews in some shift. The busiest is {cell}, whose load goes from {before} to {after}.</source>
      <translation>{count:,} caserne(s) ont moins d’équipages pendant au moins une garde. La plus sollicitée est {cell}, dont la charge passe de {before} à {after}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Calls around {cell} lose most: {seconds:,.0f} s on average.</source>
      <translation>Les appels autour de {cell} perdent le plus : {seconds:,.0f} s en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is {low:.0%} to {high:.0%} below that of fixed crews (90% interval).</source>
      <translation>Compte tenu du hasard dans les enregistrements, la charge maximale est inférieure de {low:.0%} à {high:.0%} à celle des équipages fixes (intervalle à 90 %).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is still the same.</source>
      <translation>Compte tenu du hasard dans les enregistrements, la charge maximale reste la même.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/shifts/front.py" />
      <source>Allowing for chance in the records, the highest load is from {worse:.0%} above to {better:.0%} below that of fixed crews (90% interval). So a gain is not certain.</source>
      <translation>Compte tenu du hasard dans les enregistrements, la charge maximale va de {worse:.0%} au-dessus à {better:.0%} au-dessous de celle des équipages fixes (intervalle à 90 %). Un gain n’est donc pas certain.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{minutes:,} min {seconds} s</source>
      <translation>{minutes:,} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within their zone's target</source>
      <translation>dans le délai cible de leur zone</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>within {minutes} minutes</source>
      <translation>en {minutes} minutes au plus</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>A polygon for each station, with the station's attributes and its area in km².</source>
      <translation>Un polygone par caserne, avec ses attributs et sa surface en km².</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/districts.py" />
      <source>Area (km²)</source>
      <translation>Surface (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Adaptive kernel</source>
      <translation>Noyau adaptatif</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>A kernel spreads each incident over its surroundings, to even out chance. The adaptive one spreads less in towns, and more in the countryside.</source>
      <translation>Un noyau étale chaque intervention sur ses environs, pour atténuer le hasard. Le noyau adaptatif étale moins en ville, et davantage à la campagne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth selector</source>
      <translation>Choix de la largeur de bande</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How the amount of smoothing is chosen. Cross-validation suits most areas. CvL is the paper's recipe, and smooths too much where the area holds water or empty land.</source>
      <translation>Comment le degré de lissage est choisi. La validation croisée convient à la plupart des territoires. CvL est la méthode de l’article, et lisse trop si le territoire comprend de l’eau ou des terres vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cross-validation</source>
      <translation>Validation croisée</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Cronie and van Lieshout (CvL)</source>
      <translation>Cronie et van Lieshout (CvL)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>How far a typical incident is spread. Left empty, it is chosen from the data.</source>
      <translation>La distance sur laquelle une intervention typique est étalée. Si vide, elle est choisie d’après les données.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth (m)</source>
      <translation>Largeur de bande pilote (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>The smoothing of the first pass, which tells town from countryside for the adaptive kernel. Left empty, it is chosen from the data.</source>
      <translation>Le lissage de la première passe, qui distingue ville et campagne pour le noyau adaptatif. Si vide, il est choisi d’après les données.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Smoothed per address</source>
      <translation>Interventions lissées par adresse</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Only this many incidents at one spot are spread. The rest count where they are, so a care home's calls stay with its own station. 0 spreads them all.</source>
      <translation>En un même point, seul ce nombre d’interventions est étalé. Les autres comptent sur place : les appels d’une maison de retraite restent ainsi à sa caserne. 0 les étale toutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Bandwidth used (m)</source>
      <translation>Largeur de bande utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth used (m)</source>
      <translation>Largeur de bande pilote utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Incidents used</source>
      <translation>Interventions utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents unusable or outside the area</source>
      <translation>Interventions inutilisables ou hors du territoire</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Total risk</source>
      <translation>Risque total</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Pilot bandwidth: {metres:,.0f} m.</source>
      <translation>Largeur de bande pilote : {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Bandwidth: {metres:,.0f} m.</source>
      <translation>Largeur de bande : {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Incidents recorded</source>
      <translation>Interventions enregistrées</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk (whole period)</source>
      <translation>Risque (toute la période)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, low end (90%)</source>
      <translation>Risque, borne basse (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/estimation.py" />
      <source>Risk, high end (90%)</source>
      <translation>Risque, borne haute (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Table of all figures</source>
      <translation>Table de tous les chiffres</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>The count, mean, 90th percentile and share on time, by zone, station, unit, kind of call, hour, month and standard.</source>
      <translation>Le nombre, la moyenne, le 90e centile et la part à temps, par zone, caserne, engin, nature d’appel, heure, mois et norme.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>90th percentile (minutes)</source>
      <translation>90e centile (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Option</source>
      <translation>Option</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Breakdown</source>
      <translation>Ventilation</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>Item</source>
      <translation>Élément</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/figures_table.py" />
      <source>{figure}, change</source>
      <translation>{figure}, écart</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, low end of the change</source>
      <translation>{figure}, borne basse de l’écart</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, high end of the change</source>
      <translation>{figure}, borne haute de l’écart</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The whole fleet to share out. At 0, it is the sum of "Vehicles today".</source>
      <translation>Tout le parc à répartir. À 0, c’est la somme des « Engins actuels ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles (0: as many as today)</source>
      <translation>Engins (0 : autant qu’aujourd’hui)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Enter the size of the fleet in "Vehicles", or choose "Vehicles today" to keep it.</source>
      <translation>Saisissez la taille du parc dans « Engins », ou choisissez « Engins actuels » pour la conserver.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle</source>
      <translation>Risque maximal par engin</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Vehicles today</source>
      <translation>Engins actuels</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Each station's vehicles now. With it you see what changes, and what that gains.</source>
      <translation>Les engins actuels de chaque caserne. Ce champ montre ce qui change, et ce qu’on y gagne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Minimum vehicles</source>
      <translation>Minimum d’engins</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The fewest that each station must have. Empty means 1.</source>
      <translation>Le minimum que doit avoir chaque caserne. Vide signifie 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Maximum vehicles (bays)</source>
      <translation>Maximum d’engins (travées)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The most that each station can hold. Empty means no limit.</source>
      <translation>Le maximum que peut accueillir chaque caserne. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most vehicles to move</source>
      <translation>Maximum d’engins à transférer</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>At most this many leave their station. It needs "Vehicles today".</source>
      <translation>Au plus ce nombre d’engins quittent leur caserne. Nécessite « Engins actuels ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Objective</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>The second uses Erlang's loss formula. It ignores help from neighbouring stations, and needs risk per year from all call types to mean much.</source>
      <translation>Le second utilise la formule de perte d’Erlang. Il ignore les renforts des casernes voisines, et n’a guère de sens sans un risque annuel couvrant tous les types d’appels.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Lowest maximum risk per vehicle</source>
      <translation>Risque maximal par engin le plus bas</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Fewest incidents that find every vehicle busy</source>
      <translation>Le moins d’interventions trouvant tous les engins occupés</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>On average. It gives the chance that all are busy; risk must be per year.</source>
      <translation>En moyenne. Donne la probabilité que tous soient occupés ; le risque doit être annuel.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Order of vehicles</source>
      <translation>Ordre des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>A row for each vehicle beyond the minimum, in the order they were handed out.</source>
      <translation>Une ligne par engin au-delà du minimum, dans l’ordre d’attribution.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Moves</source>
      <translation>Transferts</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Which vehicles go where, the most valuable move first. It needs "Vehicles today".</source>
      <translation>Quels engins vont où, le transfert le plus utile en premier. Nécessite « Engins actuels ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Highest risk per vehicle: {load:,.2f}, at {name}.</source>
      <translation>Risque maximal par engin : {load:,.2f}, à {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Today it is {load:,.2f}, at {name}.</source>
      <translation>Aujourd’hui, il est de {load:,.2f}, à {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Risk per vehicle</source>
      <translation>Risque par engin</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in vehicles</source>
      <translation>Écart en engins</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance that all are busy</source>
      <translation>Probabilité que tous soient occupés</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, low end (90%)</source>
      <translation>Engins, borne basse (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Vehicles, high end (90%)</source>
      <translation>Engins, borne haute (90 %)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Chance of the same number</source>
      <translation>Probabilité du même nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>From (empty: new)</source>
      <translation>De (vide : nouveau)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>To (empty: withdrawn)</source>
      <translation>Vers (vide : retiré)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet.py" />
      <source>Its vehicles after</source>
      <translation>Ses engins après</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each vehicle, with unit, type and station, and if you like crew, hours, turnout and available. "Read a dispatch export" writes one to start from. Without it, the fleet is "Vehicles today", or else the units in your records.</source>
      <translation>Une ligne par engin, avec unit, type et station, et si vous le souhaitez crew, hours, turnout et available. « Lire un export des interventions » en écrit une comme point de départ. Sans elle, le parc est celui de « Engins actuels », ou à défaut les engins de vos enregistrements.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet table</source>
      <translation>Table du parc</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type of vehicle</source>
      <translation>Type d’engin</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The type that a count per station is of, as your records write it. Left empty, it is the one with the most runs among those that have stations.</source>
      <translation>Le type auquel se rapporte un nombre par caserne, tel qu’écrit dans vos enregistrements. Si vide, c’est celui qui a le plus de sorties parmi ceux qui ont des casernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>A row for each unit. Correct it, and give it back as "Fleet table".</source>
      <translation>Une ligne par engin. Corrigez-la, et fournissez-la comme « Table du parc ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Fleet</source>
      <translation>Parc</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>the units in the records</source>
      <translation>les engins des enregistrements</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>assumed</source>
      <translation>supposé</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit in the records keeps to a station, so each station is taken to have one vehicle. Give a "Fleet table" if that is wrong.</source>
      <translation>Aucun engin des enregistrements n’est attaché à une caserne : chaque caserne est donc supposée avoir un engin. Fournissez une « Table du parc » si c’est faux.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Crew (people)</source>
      <translation>Équipage (personnes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Hours on duty (empty: always)</source>
      <translation>Horaires de service (vide : toujours)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Turnout (min)</source>
      <translation>Délai de départ (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share of its hours available</source>
      <translation>Disponibilité sur ses horaires</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Share busy</source>
      <translation>Taux d’occupation</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>(no station)</source>
      <translation>(sans caserne)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No vehicle in "{layer}" has a station. Fill in "station" for those to replay.</source>
      <translation>Aucun engin de « {layer} » n’a de caserne. Renseignez « station » pour ceux à simuler.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>"Fleet table" is given, so "Vehicles today" is not used.</source>
      <translation>« Table du parc » est fournie : « Engins actuels » n’est donc pas utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No unit or type with a station in "{layer}" is in the records. Its types are: {types}. Write them as the records do: {logged}.</source>
      <translation>Aucun engin ni type ayant une caserne dans « {layer} » ne figure dans les enregistrements. Ses types sont : {types}. Écrivez-les comme dans les enregistrements : {logged}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have runs but no row in "{layer}": {units}. Their calls go to the vehicles of their type, or keep their recorded times if there are none.</source>
      <translation>Ces engins ont des sorties mais aucune ligne dans « {layer} » : {units}. Leurs appels vont aux engins de leur type ou, s’il n’y en a pas, gardent leurs délais enregistrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>The vehicles have no types, so "Type of vehicle" is not used.</source>
      <translation>Les engins n’ont pas de type : « Type d’engin » n’est donc pas utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>No station has a vehicle of the type "{type}". For "Type of vehicle", enter one of: {types}.</source>
      <translation>Aucune caserne n’a d’engin de type « {type} ». Dans « Type d’engin », saisissez l’un de ceux-ci : {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>Today's fleet ({origin}): {count:,} vehicle(s) at {stations:,} station(s).</source>
      <translation>Parc actuel ({origin}) : {count:,} engin(s) dans {stations:,} caserne(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>By type: {types}.</source>
      <translation>Par type : {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These types have no station: {types}.</source>
      <translation>Ces types n’ont pas de caserne : {types}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/fleet_table.py" />
      <source>These units have no station: {units}.</source>
      <translation>Ces engins n’ont pas de caserne : {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many there are to be, of one type. Left empty, those of today and one for each new station; at 0, as many as today.</source>
      <translation>Le nombre voulu, pour un seul type. Si vide, ceux d’aujourd’hui plus un par nouvelle caserne ; à 0, autant qu’aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>Most stations open</source>
      <translation>Maximum de casernes ouvertes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>New ones included. Left empty, there is no limit.</source>
      <translation>Nouvelles comprises. Si vide, il n’y a pas de limite.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>New stations</source>
      <translation>Nouvelles casernes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How many it may add, anywhere in the area. With roads, they lie on one.</source>
      <translation>Combien peuvent être ajoutées, n’importe où dans le territoire. Avec des routes, elles sont placées sur l’une d’elles.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>At most this many leave their station, those that are withdrawn included. Left empty, a change that you ask for is advised with no further moves.</source>
      <translation>Le nombre maximal d’engins qui quittent leur caserne, retraits compris. Si vide, un changement que vous demandez est conseillé sans autre transfert.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The fewest that each station must have. Empty means 0, so it may close.</source>
      <translation>Le minimum que doit avoir chaque caserne. Vide signifie 0 : elle peut donc fermer.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>The most that each station can hold. A new one holds as many as the largest.</source>
      <translation>Le maximum que peut accueillir chaque caserne. Une nouvelle en accueille autant que la plus grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>With the last two, the mean time only settles what they leave open.</source>
      <translation>Avec les deux derniers, le délai moyen ne sert qu’à départager.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Shortest mean time</source>
      <translation>Délai moyen le plus court</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Most calls on time</source>
      <translation>Le plus d’appels servis à temps</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>Fastest slowest zone</source>
      <translation>Meilleur délai dans la zone la plus lente</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Weight of the second vehicle</source>
      <translation>Poids du deuxième engin</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>How much its mean time counts beside the first's. At 0, only the first counts.</source>
      <translation>Ce que compte son délai moyen à côté de celui du premier. À 0, seul le premier compte.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>Slowest zone allowed (minutes)</source>
      <translation>Délai maximal admis par zone (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>No zone's mean may be slower. Left empty, today's slowest; at 0, no limit.</source>
      <translation>La moyenne d’aucune zone ne peut le dépasser. Si vide, celle de la zone la plus lente aujourd’hui ; à 0, sans limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Time limit (seconds)</source>
      <translation>Limite de temps (secondes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/question.py" />
      <source>For the search, its test and its tables. The log says if it was cut short.</source>
      <translation>Pour la recherche, son test et ses tables. Le journal indique si elle a été écourtée.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>A row for each vehicle that moves, in order of worth. The advised ones come first.</source>
      <translation>Une ligne par engin transféré, par ordre d’utilité. Les transferts conseillés viennent en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>The best few places that are not close together. It needs "New stations".</source>
      <translation>Les quelques meilleurs sites, éloignés les uns des autres. Exige « Nouvelles casernes ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Times by size of fleet</source>
      <translation>Délais selon la taille du parc</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>What up to three vehicles more or fewer would give.</source>
      <translation>Ce que donneraient jusqu’à trois engins de plus ou de moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles in the best layout found</source>
      <translation>Engins dans la meilleure implantation trouvée</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Vehicles advised</source>
      <translation>Engins conseillés</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change advised</source>
      <translation>Écart conseillé</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Change in mean time (minutes)</source>
      <translation>Écart du délai moyen (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Advised (1: yes)</source>
      <translation>Conseillé (1 : oui)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change for the second vehicle (minutes)</source>
      <translation>Écart pour le deuxième engin (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/layout/tables.py" />
      <source>Change in the share on time</source>
      <translation>Écart de la part à temps</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Performance by zone</source>
      <translation>Résultats par zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Each zone's calls and times, and how often the nearest station came first.</source>
      <translation>Les appels et les délais de chaque zone, et la fréquence à laquelle la caserne la plus proche est arrivée en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Calls, and why they were late</source>
      <translation>Appels, et causes des retards</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>A point for each call, with its times, and the main cause if it was late.</source>
      <translation>Un point par appel, avec ses délais, et la cause principale en cas de retard.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Share reached first from the nearest station</source>
      <translation>Part servie en premier par la caserne la plus proche</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the call</source>
      <translation>Instant de l’appel</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>Why late</source>
      <translation>Cause du retard</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/layers.py" />
      <source>On time, or no time on record</source>
      <translation>À temps, ou sans délai enregistré</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Also break down by</source>
      <translation>Ventiler aussi par</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Any column of the incidents, such as a shift or a battalion.</source>
      <translation>Toute colonne des interventions, comme une garde ou un groupement.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>Compare from</source>
      <translation>Comparer à partir du</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The calls from this day on are set against those before it.</source>
      <translation>Les appels à partir de ce jour sont comparés à ceux d’avant.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>{what} has {count:,} different values. To break the figures down, choose a field with 1 to {most:,}.</source>
      <translation>{what} a {count:,} valeurs différentes. Pour ventiler les chiffres, choisissez un champ qui en a de 1 à {most:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>These units have no crew in "{layer}", so they add no people to a force: {units}.</source>
      <translation>Ces engins n’ont pas d’équipage dans « {layer} », et n’ajoutent donc personne à un dispositif : {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/performance/records.py" />
      <source>The incidents have no recorded arrival times, so there is no performance to review. If a column holds them, choose it as "Recorded response time". Otherwise, "Predict response times" (response) estimates them from distances.</source>
      <translation>Les interventions n’ont pas d’heures d’arrivée enregistrées : il n’y a donc pas de bilan à faire. Si une colonne les contient, choisissez-la dans « Délai d’intervention enregistré ». Sinon, « Prévoir les délais d’intervention » (response) les estime d’après les distances.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Recorded times take its place.</source>
      <translation>Les délais enregistrés remplacent cette valeur.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Share of time away</source>
      <translation>Taux d’indisponibilité</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From 0 to 1: how often a vehicle is at training, at repairs, or at a call that the records lack. Left empty, it is learnt from the records, or else 0.2.</source>
      <translation>De 0 à 1 : la part du temps où un engin est en formation, en réparation, ou sur un appel absent des données. Si vide, il est appris sur les données, ou vaut à défaut 0.2.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Call handling (minutes)</source>
      <translation>Traitement de l’appel (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the call until the alarm at the station.</source>
      <translation>De l’appel à l’alerte de la caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Turnout time (minutes)</source>
      <translation>Délai de départ (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>From the alarm until the vehicle leaves.</source>
      <translation>De l’alerte au départ de l’engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Each station's turnout time (minutes)</source>
      <translation>Délai de départ de chaque caserne (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Volunteers take longer. Where it is empty, the general time holds.</source>
      <translation>Les volontaires mettent plus de temps. Là où il est vide, le délai général s’applique.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Speed in a straight line (km/h)</source>
      <translation>Vitesse à vol d’oiseau (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>Used without roads.</source>
      <translation>Utilisée en l’absence de routes.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Scatter of times</source>
      <translation>Dispersion des délais</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>How far real times spread around the expected one, as a share of it.</source>
      <translation>L’écart des délais réels autour du délai attendu, en proportion de celui-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/assumptions.py" />
      <source>a new site</source>
      <translation>un nouveau site</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no action "{value}". Enter one of: {names}.</source>
      <translation>il n’y a pas d’action « {value} ». Saisissez l’une de celles-ci : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{action}" takes nothing under "To", but it holds "{value}". Each row has four cells. To close a station at night, use "hours".</source>
      <translation>« {action} » n’attend rien sous « Vers », qui contient pourtant « {value} ». Chaque ligne a quatre cellules. Pour fermer une caserne la nuit, utilisez « hours ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is both a unit and a station. Enter "unit {value}" or "station {value}".</source>
      <translation>« {value} » est à la fois un engin et une caserne. Saisissez « unit {value} » ou « station {value} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" has no vehicles. Enter one of: {names}.</source>
      <translation>« {value} » n’a pas d’engins. Saisissez l’un de ces noms : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}.</source>
      <translation>il n’y a pas de caserne « {value} ». Saisissez l’une de celles-ci : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}", nor such a unit at a station. The stations are: {names}. The units are: {units}.</source>
      <translation>il n’y a pas de caserne « {value} », ni d’engin de ce nom dans une caserne. Les casernes sont : {names}. Les engins sont : {units}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>there is no station "{value}". Enter one of: {names}. For "new", pick a point under "{point}".</source>
      <translation>il n’y a pas de caserne « {value} ». Saisissez l’une de celles-ci : {names}. Pour « new », choisissez un point dans « {point} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>no station has a vehicle of the type "{value}". Leave it empty, or enter one of: {names}.</source>
      <translation>aucune caserne n’a d’engin de type « {value} ». Laissez vide, ou saisissez l’un de ceux-ci : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/change_rows.py" />
      <source>"{value}" is no turnout time. Enter minutes, from 0 to {most}.</source>
      <translation>« {value} » n’est pas un délai de départ. Saisissez des minutes, de 0 à {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/inputs.py" />
      <source>Each station's vehicles now; 0 is a site with none. Without it, the units in your records, or else one each.</source>
      <translation>Les engins actuels de chaque caserne ; 0 désigne un site qui n’en a pas. Sans ce champ, les engins de vos enregistrements, ou à défaut un par caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>{count:,} call(s) have no time of day, and got one at random. That understates bursts of calls, when vehicles run short.</source>
      <translation>{count:,} appel(s) n’ont pas d’heure, et en ont reçu une au hasard. Cela sous-estime les pics d’appels, quand les engins viennent à manquer.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/new_stations.py" />
      <source>New site {number}</source>
      <translation>Nouveau site {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/of_plan.py" />
      <source>Response times need dates, station points and today's vehicles.</source>
      <translation>Les délais d’intervention exigent des dates, les points des casernes et les engins actuels.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Response times were not computed. {cause}</source>
      <translation>Les délais d’intervention n’ont pas été calculés. {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Action</source>
      <translation>Action</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>What</source>
      <translation>Quoi</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Changes to try</source>
      <translation>Changements à essayer</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>A row for each change; rows with the same option belong together. The actions are: close (a station); remove (a unit); move (a unit or a station, to a station or to new); add (a type, to a station or to new); hours (of a unit or a station, such as 08:00-20:00); turnout (likewise, in minutes).</source>
      <translation>Une ligne par changement ; les lignes d’une même option vont ensemble. Les actions sont : close (fermer une caserne) ; remove (retirer un engin) ; move (transférer un engin ou une caserne, vers une caserne ou vers new) ; add (ajouter un type, à une caserne ou à new) ; hours (horaires d’un engin ou d’une caserne, comme 08:00-20:00) ; turnout (de même, délai de départ en minutes).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Open a station at</source>
      <translation>Ouvrir une caserne à</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Pick it on the map. It gets one vehicle, unless the changes use it as "new".</source>
      <translation>Choisissez le lieu sur la carte. Elle reçoit un engin, sauf si les changements l’utilisent comme « new ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Vehicles proposed</source>
      <translation>Engins proposés</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Each station's vehicles in the proposal; 0 closes it. Without it, today's.</source>
      <translation>Les engins de chaque caserne dans la proposition ; 0 la ferme. Sans ce champ, les engins actuels.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>Give the options in "{table}" a name other than "{name}".</source>
      <translation>Donnez aux options de « {table} » un autre nom que « {name} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>"{name}" lies {km:,.0f} km from the nearest call. Pick it on the map, or give X, then Y, and their CRS.</source>
      <translation>« {name} » se trouve à {km:,.0f} km de l’appel le plus proche. Choisissez le point sur la carte, ou indiquez X, puis Y, et leur SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>{what} is empty, so as today, for: {rows}.</source>
      <translation>{what} est vide, donc comme aujourd’hui, pour : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>the name "{name}" is taken. Give the option another.</source>
      <translation>le nom « {name} » est déjà pris. Donnez-en un autre à l’option.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/options.py" />
      <source>a run compares up to {most} options. Split them.</source>
      <translation>un calcul compare jusqu’à {most} options. Répartissez-les sur plusieurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of response times</source>
      <translation>Carte des délais d’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes that the first vehicle is expected to take.</source>
      <translation>Un raster du délai attendu du premier engin, en minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Map of the change</source>
      <translation>Carte des écarts</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A raster of the minutes by which it comes later than today, or sooner.</source>
      <translation>Un raster de ses minutes de retard ou d’avance par rapport à aujourd’hui.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Response times by zone</source>
      <translation>Délais d’intervention par zone</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Each zone's times, today and as proposed.</source>
      <translation>Les délais de chaque zone, actuels et proposés.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Zones under each option</source>
      <translation>Zones selon chaque option</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>A row for each zone and option. The other layers show the first option.</source>
      <translation>Une ligne par zone et par option. Les autres couches montrent la première option.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Second vehicle (minutes)</source>
      <translation>Deuxième engin (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>{figure}, today</source>
      <translation>{figure}, aujourd’hui</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Typical error of a zone's mean in the test (minutes)</source>
      <translation>Erreur typique de la moyenne d’une zone lors du test (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>More calls late in a year</source>
      <translation>Appels en retard en plus par an</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Loss of the worst-hit neighbourhood (minutes)</source>
      <translation>Perte du quartier le plus touché (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Calls a year, today</source>
      <translation>Appels par an, aujourd’hui</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>Share of time busy, today</source>
      <translation>Taux d’occupation, aujourd’hui</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/response/results.py" />
      <source>The maps of times are of the type "{type}".</source>
      <translation>Les cartes des délais portent sur le type « {type} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Stations with their risk</source>
      <translation>Casernes avec leur risque</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>A layer or table with a row per station. CSV and XLSX files work as they are.</source>
      <translation>Une couche ou une table avec une ligne par caserne. Les fichiers CSV et XLSX conviennent tels quels.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>Each station's expected incidents.</source>
      <translation>Les interventions attendues pour chaque caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The last row's risk is the sum of the others. If it is a total, remove it.</source>
      <translation>Le risque de la dernière ligne est la somme des autres. Si c’est un total, supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_table.py" />
      <source>The input's rows, with the allocation added.</source>
      <translation>Les lignes de l’entrée, complétées par la répartition.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents a year</source>
      <translation>interventions par an</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>incidents over the whole period</source>
      <translation>interventions sur toute la période</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents a year</source>
      <translation>interventions pondérées par an</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>weighted incidents over the whole period</source>
      <translation>interventions pondérées sur toute la période</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/risk_unit.py" />
      <source>Risk, in {unit}</source>
      <translation>Risque, en {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Incidents per crew in 24 hours</source>
      <translation>Interventions par équipage en 24 heures</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Weighted incidents per crew in 24 hours</source>
      <translation>Interventions pondérées par équipage en 24 heures</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{station} in the shift {shift}</source>
      <translation>{station} pendant la garde {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Keep the same {count:,} crews on duty around the clock.</source>
      <translation>Gardez les mêmes {count:,} équipages en service 24 heures sur 24.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>{count:,} in the shift {shift}</source>
      <translation>{count:,} pendant la garde {shift}</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Crews to keep on duty: {crews}.</source>
      <translation>Équipages à tenir en service : {crews}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The busiest crew, at {cell}, then meets {load} {unit} in 24 hours on duty.</source>
      <translation>L’équipage le plus sollicité, à {cell}, assure alors {load} {unit} en 24 heures de garde.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>weighted incidents</source>
      <translation>interventions pondérées</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>incidents</source>
      <translation>interventions</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>That is {share:.0%} less than the {load} with fixed crews: the same staff, placed as well as they can be if every shift is crewed alike.</source>
      <translation>C’est {share:.0%} de moins que les {load} avec des équipages fixes : le même effectif, placé au mieux si toutes les gardes ont les mêmes équipages.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Fixed crews, the same in every shift, do as well on that.</source>
      <translation>Des équipages fixes, identiques à chaque garde, font aussi bien sur ce point.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle there has a crew, so only another vehicle lowers it.</source>
      <translation>Chaque engin y a un équipage : seul un engin de plus ferait donc baisser cette charge.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>Every vehicle has a crew in every shift, and {count:,.0f} staff are left over.</source>
      <translation>Chaque engin a un équipage à chaque garde, et il reste {count:,.0f} agent(s).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/facts.py" />
      <source>The next crew would go to {cell}, and take {count:,} more staff.</source>
      <translation>L’équipage suivant irait à {cell}, et demanderait {count:,} agent(s) de plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each station's vehicles, such as "Plan vehicles and crews" gives.</source>
      <translation>Les engins de chaque caserne, tels que les donne par exemple « Planifier les engins et les équipages ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Shifts start at</source>
      <translation>Début des gardes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Everyone on the payroll who rides a vehicle, in all shifts together.</source>
      <translation>Tous les salariés qui arment un engin, toutes gardes confondues.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Crew size</source>
      <translation>Taille de l’équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The people that one vehicle needs.</source>
      <translation>Le nombre de personnes nécessaires à un engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Each shift lasts until the next one starts, on every day of the week.</source>
      <translation>Chaque garde dure jusqu’au début de la suivante, tous les jours de la semaine.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Most hours a week</source>
      <translation>Maximum d’heures par semaine</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>What one person may work on average, by law or by contract.</source>
      <translation>Ce qu’une personne peut travailler en moyenne, selon la loi ou son contrat.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>Share of hours lost</source>
      <translation>Part d’heures perdues</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/planning.py" />
      <source>To leave, training and sickness, from 0 to 1.</source>
      <translation>En congés, formation et maladie, de 0 à 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Vehicles with a full crew</source>
      <translation>Engins avec équipage complet</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>There are no incidents in the shift {shift}.</source>
      <translation>Il n’y a aucune intervention pendant la garde {shift}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shift {shift}: {count:,} incidents.</source>
      <translation>Garde {shift} : {count:,} interventions.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The records are quietest from {start}:00 to {end}:00, and not before dawn. If their times are in UTC, so are these shifts: convert them to your own clock first.</source>
      <translation>Les enregistrements sont les plus calmes de {start}:00 à {end}:00, et non avant l’aube. Si leurs heures sont en UTC, ces gardes le sont aussi : convertissez-les d’abord en heure locale.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>The filter leaves out some hours or days. A shift that it cuts into seems quieter than it is, and may get too few crews.</source>
      <translation>Le filtre exclut certaines heures ou certains jours. Une garde ainsi amputée paraît plus calme qu’elle ne l’est, et peut recevoir trop peu d’équipages.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>Shifts need the time of day, and {untimed:,} of the {count:,} incidents have none. Choose an "Incident date" that holds it. If it stands in a column of its own, run "Read a dispatch export" first.</source>
      <translation>Les gardes exigent l’heure, et {untimed:,} des {count:,} interventions n’en ont pas. Choisissez une « Date de l’intervention » qui la contient. Si elle est dans une colonne à part, lancez d’abord « Lire un export des interventions ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/risk.py" />
      <source>{count:,} incident(s) have no time of day. They are taken to fall like the rest.</source>
      <translation>{count:,} intervention(s) n’ont pas d’heure. Elles sont supposées se répartir comme les autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes about as soon as with fixed crews.</source>
      <translation>Sur la journée entière, les secours arrivent à peu près aussi vite qu’avec des équipages fixes.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s later on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}). The plan evens out the work, at that price.</source>
      <translation>Sur la journée entière, les secours arrivent en moyenne {seconds:,.1f} s plus tard qu’avec des équipages fixes (intervalle à 90 % : {near:,.1f} à {far:,.1f}). Le plan équilibre le travail, à ce prix.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>Over the whole day, help comes {seconds:,.1f} s sooner on average than with fixed crews (90% interval: {near:,.1f} to {far:,.1f}).</source>
      <translation>Sur la journée entière, les secours arrivent en moyenne {seconds:,.1f} s plus tôt qu’avec des équipages fixes (intervalle à 90 % : {near:,.1f} à {far:,.1f}).</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s later.</source>
      <translation>Pendant la garde {shift}, c’est {s:,.1f} s plus tard.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>In the shift {shift} it is {s:,.1f} s sooner.</source>
      <translation>Pendant la garde {shift}, c’est {s:,.1f} s plus tôt.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/shifts/times.py" />
      <source>The times are assumed, as the records hold none.</source>
      <translation>Les délais sont supposés, car les enregistrements n’en contiennent pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The professionals to share out: those on one shift, or with "People per seat", the whole payroll.</source>
      <translation>Les professionnels à répartir : ceux d’une garde ou, avec « Personnes par poste », tout le personnel.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Seats per crew</source>
      <translation>Postes par équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People</source>
      <translation>Personnes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each station's volunteers. They fill seats at that station only.</source>
      <translation>Les volontaires de chaque caserne. Ils n’occupent des postes que dans cette caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteer turnout</source>
      <translation>Taux de présence des volontaires</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The share of volunteers who come when called, from 0 to 1. People are rounded down.</source>
      <translation>La part des volontaires qui viennent quand on les appelle, de 0 à 1. Le résultat est arrondi à l’inférieur.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People per seat</source>
      <translation>Personnes par poste</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People on the payroll to keep one seat filled, with shifts, leave, training and legal working hours.</source>
      <translation>Le personnel nécessaire pour tenir un poste en permanence, compte tenu des gardes, des congés, de la formation et du temps de travail légal.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Roles</source>
      <translation>Fonctions</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>From most to least qualified. A person can fill their own role or a later one, and volunteers fill the last. It replaces "Staff" and "Crew size".</source>
      <translation>De la plus à la moins qualifiée. Chacun peut tenir sa fonction ou une des suivantes, et les volontaires tiennent la dernière. Remplace « Effectif » et « Taille de l’équipage ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Order of staff</source>
      <translation>Ordre des agents</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row for each person on duty beyond the first crews, in the order handed out.</source>
      <translation>Une ligne par personne de garde au-delà des premiers équipages, dans l’ordre d’attribution.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff per role</source>
      <translation>Effectif par fonction</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>A row per station and role.</source>
      <translation>Une ligne par caserne et par fonction.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Highest risk per crewed vehicle</source>
      <translation>Risque maximal par engin avec équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff for whom no seat is left</source>
      <translation>Agents pour qui il ne reste aucun poste</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Each row of "Roles" takes a name, the seats per crew and the people, such as driver, 1, 40. It holds: {rows}.</source>
      <translation>Chaque ligne de « Fonctions » attend un nom, les postes par équipage et les personnes, par exemple conducteur, 1, 40. Le tableau contient : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>"Roles" is filled in, so "Staff" and "Crew size" are not used.</source>
      <translation>« Fonctions » est renseigné : « Effectif » et « Taille de l’équipage » ne sont donc pas utilisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>{crewed:,} vehicles have a full crew. Highest risk per crewed vehicle: {load:,.2f}, at {name}.</source>
      <translation>{crewed:,} engins ont un équipage complet. Risque maximal par engin avec équipage : {load:,.2f}, à {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>The role that limits the plan is "{role}".</source>
      <translation>La fonction qui limite le plan est « {role} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Surplus: {count:,} staff are left, who can keep no further seat filled.</source>
      <translation>Excédent : il reste {count:,} agent(s), qui ne peuvent tenir aucun poste de plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>With the same people on today's vehicles it is {load:,.2f}, at {name}.</source>
      <translation>Avec les mêmes personnes sur les engins actuels, il est de {load:,.2f}, à {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>No crew follows {count:,} of the vehicles that the plan moves or adds: that would take {people:,} more staff.</source>
      <translation>Aucun équipage ne suit {count:,} des engins que le plan transfère ou ajoute : il faudrait {people:,} agent(s) de plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Staff on duty</source>
      <translation>Effectif de garde</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Volunteers who turn out</source>
      <translation>Volontaires présents</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>People beyond the last full crew</source>
      <translation>Personnes au-delà du dernier équipage complet</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Risk per crewed vehicle</source>
      <translation>Risque par engin avec équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/staffing.py" />
      <source>Its staff on duty after</source>
      <translation>Son effectif de garde après</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>What the times are judged by. These are examples: check them against the edition in force.</source>
      <translation>Ce qui sert à juger les délais. Ce sont des exemples : vérifiez-les dans l’édition en vigueur.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>Your own standards</source>
      <translation>Vos propres normes</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>A table with the columns name and minutes, and if needed share, measure, class, priority, type and count. Rows with the same name must all be met.</source>
      <translation>Une table avec les colonnes name et minutes, et au besoin share, measure, class, priority, type et count. Les lignes de même nom doivent toutes être respectées.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/standards.py" />
      <source>In "{layer}", the column "{column}" names {unknown}, which the calls do not have. They have: {known}.</source>
      <translation>Dans « {layer} », la colonne « {column} » cite {unknown}, que les appels n’ont pas. Ils ont : {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/steps/study.py" />
      <source>No service area was given, so one of {km2:,.0f} km² was drawn around the incidents and stations, without far strays. It may hold water, or a neighbour's ground.</source>
      <translation>Aucun territoire n’a été fourni : un territoire de {km2:,.0f} km² a donc été tracé autour des interventions et des casernes, sans les points isolés lointains. Il peut inclure de l’eau, ou le terrain d’un service voisin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Test the method on past years</source>
      <translation>Tester la méthode sur les années passées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Shows how well each way of estimating risk would have foreseen your own incidents.
It splits them into periods, estimates from each, and scores against the next. Each estimate is scaled to the next period's total, so that trends do not mask the comparison. An incomplete last period is left out.
Lower scores are better, and the log says when the differences are within noise.</source>
      <translation>Montre dans quelle mesure chaque méthode d’estimation du risque aurait prévu vos propres interventions.
L’algorithme les découpe en périodes, estime à partir de chacune, et compare à la suivante. Chaque estimation est ramenée au total de la période suivante, pour que les tendances ne masquent pas la comparaison. Une dernière période incomplète est exclue.
Les scores les plus bas sont les meilleurs, et le journal signale les écarts non significatifs.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Months per period</source>
      <translation>Mois par période</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Use as many months as you would base a plan on.</source>
      <translation>Prenez autant de mois que vous en utiliseriez pour un plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>With a fleet, it also gives the highest load that each plan would have met.</source>
      <translation>Avec un parc, donne aussi la charge maximale qu’aurait subie chaque plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A row for each method.</source>
      <translation>Une ligne par méthode.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>A page to print or send: the verdict and the scores.</source>
      <translation>Une page à imprimer ou à envoyer : le verdict et les scores.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Method with the smallest error</source>
      <translation>Méthode à l’erreur la plus faible</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/backtest.py" />
      <source>Typical error per catchment (RMSE)</source>
      <translation>Erreur typique par secteur (RMSE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Draw catchments in straight lines</source>
      <translation>Tracer les secteurs à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/catchments.py" />
      <source>Gives each place in the service area to its nearest station, as the crow flies.
The catchments (Voronoi cells) cover the area without gaps. Stations on the same spot get the same catchment. A station that is nearest to no part of the area keeps its row, without a polygon.</source>
      <translation>Attribue chaque lieu du territoire à la caserne la plus proche, à vol d’oiseau.
Les secteurs (cellules de Voronoï) couvrent le territoire sans lacune. Des casernes situées au même point reçoivent le même secteur. Une caserne qui n’est la plus proche d’aucune partie du territoire garde sa ligne, sans polygone.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Allocate crews</source>
      <translation>Répartir les équipages</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Shares out staff so that the highest risk per crewed vehicle is as low as possible.
A vehicle runs only with a full crew. Every station gets one crew, and each further one goes where the load is highest. People who complete no crew are spares.
Volunteers, shifts and roles are among the advanced parameters.</source>
      <translation>Répartit l’effectif pour que le risque maximal par engin avec équipage soit le plus bas possible.
Un engin ne part qu’avec un équipage complet. Chaque caserne reçoit un équipage, et chacun des suivants va là où la charge est la plus élevée. Les personnes qui ne complètent aucun équipage sont en réserve.
Volontaires, gardes et fonctions figurent dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Each station's vehicles.</source>
      <translation>Les engins de chaque caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/crews.py" />
      <source>Crew allocation</source>
      <translation>Répartition des équipages</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Read a dispatch export</source>
      <translation>Lire un export des interventions</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Turns a dispatch system's export into a tidy layer of runs, and a table of the fleet that it shows.
The other tools read most exports as they are. Use this one to see what is understood, to join two tables, or to choose a column that is not found: the log says which was taken for what, and the advanced settings overrule that.
Give the runs to any other tool as "Incidents". Correct the fleet where you know better, and give it as "Fleet table".</source>
      <translation>Transforme l’export d’un système de gestion des alertes en une couche ordonnée de sorties, et en une table du parc qu’il révèle.
Les autres outils lisent la plupart des exports tels quels. Utilisez celui-ci pour voir ce qui est compris, joindre deux tables, ou choisir une colonne qui n’est pas trouvée : le journal indique à quoi a servi chacune, et les paramètres avancés l’emportent sur ce choix.
Fournissez les sorties à tout autre outil comme « Interventions ». Corrigez le parc là où vous en savez plus, et fournissez-le comme « Table du parc ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>A point for each unit sent, with its call, station and moments.</source>
      <translation>Un point par engin engagé, avec son appel, sa caserne et ses horaires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Runs used</source>
      <translation>Sorties utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>No column with the arrivals was found. If there is one, choose it as "Recorded response time".</source>
      <translation>Aucune colonne d’arrivées n’a été trouvée. S’il y en a une, choisissez-la dans « Délai d’intervention enregistré ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>Where it stands apart from the date.</source>
      <translation>Si elle est séparée de la date.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of incident, such as a fire or a medical call.</source>
      <translation>La nature de l’intervention, comme un incendie ou un secours à personne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>How urgent the call was. The records tell which is the most urgent.</source>
      <translation>L’urgence de l’appel. Les enregistrements révèlent quelle priorité est la plus urgente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The vehicle's name or call sign.</source>
      <translation>Le nom ou l’indicatif de l’engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>The kind of vehicle, such as an engine or an ambulance.</source>
      <translation>Le genre d’engin, comme un fourgon ou une ambulance.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit was alerted, or how long that took.</source>
      <translation>Quand l’engin a été alerté, ou le temps que cela a pris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/dispatchlog.py" />
      <source>When the unit left, or how long that took.</source>
      <translation>Quand l’engin est parti, ou le temps que cela a pris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Map risk per km²</source>
      <translation>Cartographier le risque par km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Makes a heatmap whose values mean something: expected incidents per km².
The amount of smoothing is chosen from the data, and no risk leaks over the area's edge. Each cell holds an average, so values times cell area add up to the total risk at any cell size. Cells wholly outside the area are NoData.</source>
      <translation>Crée une carte de chaleur dont les valeurs ont un sens : les interventions attendues par km².
Le degré de lissage est choisi d’après les données, et aucun risque ne déborde du territoire. Chaque cellule contient une moyenne : la somme des valeurs multipliées par la surface des cellules donne donc le risque total, quelle que soit leur taille. Les cellules entièrement hors du territoire sont NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Risk per km²</source>
      <translation>Risque par km²</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>A raster in the area's CRS if that is true to scale, else in a local one.</source>
      <translation>Un raster dans le SCR du territoire si celui-ci respecte les distances, sinon dans un SCR local.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/intensity.py" />
      <source>Cell size: {metres:g} m.</source>
      <translation>Taille de cellule : {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Choose stations and vehicles</source>
      <translation>Choisir les casernes et les engins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Finds the stations and vehicles that give the best response times: which to close, where to build, or the few best moves.
Choose your calls and stations, and set your limits. A station with 0 vehicles today is a site that may open. By default no zone may get slower than today's slowest.
Ask for fewer vehicles, fewer stations or a new one, and the advice is that change alone. Otherwise it is the moves that pay on calls which the search never saw.
The field "advised" holds the advice, which the maps and figures follow. In a model, pass that one on. "vehicles" holds the best layout found.</source>
      <translation>Trouve les casernes et les engins qui donnent les meilleurs délais d’intervention : lesquelles fermer, où construire, ou les quelques meilleurs transferts.
Choisissez vos appels et vos casernes, et fixez vos limites. Une caserne avec 0 engin aujourd’hui est un site qui peut ouvrir. Par défaut, aucune zone ne peut devenir plus lente que la plus lente d’aujourd’hui.
Si vous demandez moins d’engins, moins de casernes ou une nouvelle, le conseil se limite à ce changement. Sinon, il retient les transferts qui sont payants sur des appels que la recherche n’a jamais vus.
Le champ « advised » contient le conseil, que suivent les cartes et les chiffres. Dans un modèle, transmettez celui-là. « vehicles » contient la meilleure implantation trouvée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>Layout</source>
      <translation>Implantation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The stations with their vehicles, and a row at the end for each new one.</source>
      <translation>Les casernes avec leurs engins et, à la fin, une ligne par nouvelle caserne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A page to print or send: the recommendation and its evidence.</source>
      <translation>Une page à imprimer ou à envoyer : la recommandation et ce qui la fonde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/layout.py" />
      <source>The advice is to keep today's layout</source>
      <translation>Le conseil est de garder l’implantation actuelle</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Review past performance</source>
      <translation>Faire le bilan des délais passés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>Tells how soon help came, whether that met your standard, and why calls were late.
Give the dispatch system's export as it is, and the stations. The columns are found unaided. Every figure is counted from the records; nothing is simulated.
The report has the times of each stage by zone, station, hour, month and kind of call, and the tables of a Standards of Cover. With "Compare from", it also tells what has changed.</source>
      <translation>Indique en combien de temps les secours sont arrivés, si votre norme a été respectée, et les causes des retards.
Fournissez l’export du système de gestion des alertes tel quel, et les casernes. Les colonnes sont trouvées automatiquement. Chaque chiffre est compté dans les enregistrements ; rien n’est simulé.
Le rapport donne les délais de chaque étape par zone, caserne, heure, mois et nature d’appel, et les tableaux d’une analyse de couverture (Standards of Cover). Avec « Comparer à partir du », il indique aussi ce qui a changé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/performance.py" />
      <source>A page to print or publish. It shows no single call.</source>
      <translation>Une page à imprimer ou à publier. Elle ne montre aucun appel individuel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan vehicles and crews</source>
      <translation>Planifier les engins et les équipages</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Estimates each station's risk from past incidents, then shares out vehicles and crews so that the most burdened one carries as little as possible.
Choose your incidents, stations and service area, and enter your fleet. Add staff to plan crews too. Risk means the incidents to expect in a station's catchment, and load means risk per vehicle.
You get a map, tables, and a report that says how sure the plan is and what it gains. No data at hand? Run "Make a sample region" first.</source>
      <translation>Estime le risque de chaque caserne d’après les interventions passées, puis répartit engins et équipages pour que le plus chargé le soit le moins possible.
Choisissez vos interventions, vos casernes et votre territoire, et saisissez votre parc. Ajoutez l’effectif pour planifier aussi les équipages. Le risque désigne les interventions attendues dans le secteur d’une caserne, et la charge le risque par engin.
Vous obtenez une carte, des tableaux, et un rapport qui indique la fiabilité du plan et ce qu’il apporte. Pas de données sous la main ? Lancez d’abord « Créer une région d’exemple ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>A catchment for each station, with its risk, vehicles and staff.</source>
      <translation>Un secteur par caserne, avec son risque, ses engins et son effectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>Plan on the stations</source>
      <translation>Plan sur les casernes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>The same fields on the station points, to pass to "Predict response times".</source>
      <translation>Les mêmes champs sur les points des casernes, à transmettre à « Prévoir les délais d’intervention ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>"Plan on the stations" needs station points. With districts, skip that output.</source>
      <translation>« Plan sur les casernes » exige les points des casernes. Avec des districts, ignorez cette sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>No crews were planned. For volunteers alone, set "Staff" to 0.</source>
      <translation>Aucun équipage n’a été planifié. Pour des volontaires seuls, réglez « Effectif » sur 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan.py" />
      <source>How often vehicles are busy follows from the risk per year. Choose an "Incident date", or enter "Years covered".</source>
      <translation>Le taux d’occupation des engins découle du risque annuel. Choisissez une « Date de l’intervention », ou saisissez « Années couvertes ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Predict response times</source>
      <translation>Prévoir les délais d’intervention</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Tells how much sooner or later help would come in each zone, if you moved vehicles, or opened or closed stations.
Choose your dispatch export and your stations. Then list the changes to try, or pick a place for a new station. Your past calls are replayed with today's vehicles and with each option. Give all the calls that these vehicles answer, since each keeps one busy.
If your records hold the real response times, today's figures are those, and the report says how far to trust each change.</source>
      <translation>Indique de combien les secours arriveraient plus tôt ou plus tard dans chaque zone, si vous transfériez des engins, ou ouvriez ou fermiez des casernes.
Choisissez votre export des interventions et vos casernes. Listez ensuite les changements à essayer, ou choisissez le lieu d’une nouvelle caserne. Vos appels passés sont rejoués avec les engins actuels et avec chaque option. Fournissez tous les appels auxquels ces engins répondent, car chacun en occupe un.
Si vos enregistrements contiennent les délais réels, ce sont eux les chiffres actuels, et le rapport indique jusqu’où se fier à chaque écart.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>Stations under the proposal</source>
      <translation>Casernes selon la proposition</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>The stations, with their calls and busy share, today and as proposed.</source>
      <translation>Les casernes, avec leurs appels et leur taux d’occupation, actuels et proposés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response.py" />
      <source>A page to print or send: who gains, who loses, and how much.</source>
      <translation>Une page à imprimer ou à envoyer : qui gagne, qui perd, et combien.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimate risk per catchment</source>
      <translation>Estimer le risque par secteur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Estimates how many incidents to expect in each catchment, with a 90% interval.
Past incidents are smoothed to even out chance, and then added up over each catchment. The risks add up to the incidents used. Where catchments overlap they share the risk equally, and incidents in a gap between them count as outside.</source>
      <translation>Estime le nombre d’interventions attendues dans chaque secteur, avec un intervalle à 90 %.
Les interventions passées sont lissées pour atténuer le hasard, puis additionnées par secteur. La somme des risques égale les interventions utilisées. Là où des secteurs se chevauchent, ils se partagent le risque à parts égales, et les interventions situées dans une lacune entre eux comptent comme hors du territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>The catchments, with the incidents recorded, the risk and its interval.</source>
      <translation>Les secteurs, avec les interventions enregistrées, le risque et son intervalle.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/risk.py" />
      <source>Risk per catchment</source>
      <translation>Risque par secteur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Draw catchments by travel time</source>
      <translation>Tracer les secteurs par temps de trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Gives each place in the service area to the station that reaches it soonest by road.
The time is the station's turnout, plus the drive, plus the last stretch from the nearest road. That stretch never crosses a gap in the area, so cut rivers and lakes out of it. Lines join only where they share a vertex.
Use the result as the stations in "Plan vehicles and crews". With main roads alone, it may be no closer to your real districts than straight lines are.</source>
      <translation>Attribue chaque lieu du territoire à la caserne qui l’atteint le plus tôt par la route.
Le temps comprend le délai de départ de la caserne, le trajet, et le dernier tronçon depuis la route la plus proche. Ce tronçon ne traverse jamais une lacune du territoire : retirez-en donc les rivières et les lacs. Les lignes ne se raccordent que là où elles partagent un sommet.
Utilisez le résultat comme casernes dans « Planifier les engins et les équipages ». Avec les seuls grands axes, il peut ne pas être plus proche de vos districts réels qu’un tracé à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Minutes from the alarm until a vehicle leaves. Volunteers take longer.</source>
      <translation>Les minutes entre l’alerte et le départ d’un engin. Les volontaires mettent plus de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>Travel time</source>
      <translation>Temps de trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roadcatchments.py" />
      <source>A raster of the minutes until the first vehicle arrives, turnout included.</source>
      <translation>Un raster des minutes jusqu’à l’arrivée du premier engin, délai de départ compris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Make a sample region</source>
      <translation>Créer une région d’exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Makes up a region with towns, villages and a lake, to try the plugin without data.
It has four years of incidents, stations with vehicles, bays and volunteers, and roads. None of it is real: it lies in the North Sea. With the defaults, try a plan for 39 vehicles and 200 staff.</source>
      <translation>Invente une région avec des villes, des villages et un lac, pour essayer l’extension sans données.
Elle comprend quatre ans d’interventions, des casernes avec engins, travées et volontaires, et des routes. Rien n’est réel : elle se trouve en mer du Nord. Avec les valeurs par défaut, essayez un plan pour 39 engins et 200 agents.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>How many incidents to make up.</source>
      <translation>Le nombre d’interventions à inventer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The region grows with its stations.</source>
      <translation>La région grandit avec le nombre de casernes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same seed gives the same region.</source>
      <translation>La même graine donne la même région.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample area (made up)</source>
      <translation>Territoire d’exemple (fictif)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The service area, with a lake.</source>
      <translation>Le territoire, avec un lac.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample roads (made up)</source>
      <translation>Routes d’exemple (fictives)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With speed, in km/h.</source>
      <translation>Avec la vitesse, en km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample incidents (made up)</source>
      <translation>Interventions d’exemple (fictives)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With date, type, duration in minutes, and the first vehicle's seconds and station.</source>
      <translation>Avec la date, le type, la durée en minutes, ainsi que le délai en secondes et la caserne du premier engin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample stations (made up)</source>
      <translation>Casernes d’exemple (fictives)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>With name, current vehicles, bays, volunteers, turnout in minutes, and a proposal to try.</source>
      <translation>Avec le nom, les engins actuels, les travées, les volontaires, le délai de départ en minutes, et une proposition à essayer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample dispatch export (made up)</source>
      <translation>Export des interventions d’exemple (fictif)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>The same incidents as a dispatch system gives them: a row for each unit sent, with the moment of each stage.</source>
      <translation>Les mêmes interventions, telles que les donne un système de gestion des alertes : une ligne par engin engagé, avec l’instant de chaque étape.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>Sample region (made up)</source>
      <translation>Région d’exemple (fictive)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample.py" />
      <source>This region is made up. Use it to try the plugin, and for nothing else.</source>
      <translation>Cette région est fictive. Utilisez-la pour essayer l’extension, et pour rien d’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Plan crews by shift</source>
      <translation>Planifier les équipages par garde</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Finds how many crews each station should have in each shift, so that the busiest crew carries as little as possible within your payroll and working hours.
Choose incidents that have a time of day, and stations with their vehicles. Every station keeps at least one crew at all hours.
You get a map for each shift (tick one in the legend), a fleet table, and a report with the gain and what it does to response times. It plans posts, and no rosters.</source>
      <translation>Trouve combien d’équipages chaque caserne doit avoir à chaque garde, pour que l’équipage le plus sollicité le soit le moins possible, dans la limite de votre effectif et du temps de travail.
Choisissez des interventions qui ont une heure, et des casernes avec leurs engins. Chaque caserne conserve au moins un équipage à toute heure.
Vous obtenez une carte par garde (cochez-en une dans la légende), une table du parc, et un rapport avec le gain et son effet sur les délais d’intervention. Le plan porte sur des postes, non sur des plannings.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>A catchment for each station and shift, with its risk, crews and staff.</source>
      <translation>Un secteur par caserne et par garde, avec son risque, ses équipages et son effectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>The crewed vehicles with their hours, for "Predict response times".</source>
      <translation>Les engins avec équipage et leurs horaires, pour « Prévoir les délais d’intervention ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Most incidents per crew in 24 hours</source>
      <translation>Maximum d’interventions par équipage en 24 heures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/shifts.py" />
      <source>Staff who are left, too few for a crew</source>
      <translation>Agents restants, trop peu pour un équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Place special vehicles</source>
      <translation>Placer les engins spéciaux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chooses which stations get a ladder, a wildfire truck or another scarce vehicle.
Use the filter to pick the incidents that need it. The choice gives the shortest mean distance to them or, as an advanced setting, the most risk within a radius. Distances are straight lines.
No other choice is better, unless the log says that time ran out. The outputs keep every station's row, and give the chosen ones a catchment.</source>
      <translation>Choisit les casernes qui reçoivent une échelle, un camion feux de forêt ou un autre engin rare.
Utilisez le filtre pour retenir les interventions qui en ont besoin. Le choix donne la plus courte distance moyenne jusqu’à elles ou, en paramètre avancé, le plus de risque dans un rayon. Les distances sont à vol d’oiseau.
Aucun autre choix n’est meilleur, sauf si le journal indique que le temps a manqué. Les sorties gardent la ligne de chaque caserne, et donnent un secteur aux casernes choisies.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The special vehicles to place, one per chosen station.</source>
      <translation>Les engins spéciaux à placer, un par caserne choisie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The first serves everyone a little better; the second meets a standard.</source>
      <translation>Le premier dessert tout le monde un peu mieux ; le second répond à une norme.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Shortest mean distance</source>
      <translation>Distance moyenne la plus courte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Most risk within the radius</source>
      <translation>Le plus de risque dans le rayon</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Radius (m)</source>
      <translation>Rayon (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>How far a vehicle counts as covering.</source>
      <translation>La distance qu’un engin est censé couvrir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Eligible stations</source>
      <translation>Casernes éligibles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those with room, by yes, true or 1. Without it, all are eligible.</source>
      <translation>Désigne celles qui ont de la place, par yes, true ou 1. Sans ce champ, toutes sont éligibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations that keep theirs</source>
      <translation>Casernes qui gardent le leur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Marks those that must be chosen, by yes, true or 1.</source>
      <translation>Désigne celles qui doivent être choisies, par yes, true ou 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The search stops after this, with the best choice so far.</source>
      <translation>La recherche s’arrête après cette durée, avec le meilleur choix trouvé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicles</source>
      <translation>Engins spéciaux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Every station's row. The chosen ones have a vehicle, a catchment and its risk.</source>
      <translation>La ligne de chaque caserne. Les casernes choisies ont un engin, un secteur et son risque.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Stations chosen</source>
      <translation>Casernes choisies</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>The same rows and fields on the station points, with the chosen ones marked.</source>
      <translation>Les mêmes lignes et champs sur les points des casernes, les casernes choisies étant marquées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Mean distance, weighted by risk (m)</source>
      <translation>Distance moyenne, pondérée par le risque (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Share of the risk within the radius (0 to 1)</source>
      <translation>Part du risque dans le rayon (0 à 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Proven optimality gap (0 to 1)</source>
      <translation>Écart d’optimalité prouvé (0 à 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Chosen: {names}. The mean distance is {metres:,.0f} m.</source>
      <translation>Choix : {names}. La distance moyenne est de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>{share:.1%} of the risk lies within the radius.</source>
      <translation>{share:.1%} du risque se trouve dans le rayon.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>Special vehicle</source>
      <translation>Engin spécial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>not chosen</source>
      <translation>non choisie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/specialists.py" />
      <source>chosen</source>
      <translation>choisie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Allocate vehicles</source>
      <translation>Répartir les engins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Shares out a fleet so that the highest load (risk per vehicle) is as low as possible.
Every station gets one vehicle, and each further one goes where the load is highest. No other allocation does better. Given today's vehicles, it moves as few as it can.
The other objective minimises the incidents that find all of their station's vehicles busy. It needs risk per year, from all call types to mean much, and it ignores help from neighbouring stations.</source>
      <translation>Répartit un parc pour que la charge maximale (risque par engin) soit la plus basse possible.
Chaque caserne reçoit un engin, et chacun des suivants va là où la charge est la plus élevée. Aucune autre répartition ne fait mieux. Si les engins actuels sont fournis, l’algorithme en transfère le moins possible.
L’autre objectif minimise les interventions qui trouvent tous les engins de leur caserne occupés. Il exige un risque annuel, n’a guère de sens sans tous les types d’appels, et ignore les renforts des casernes voisines.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/vehicles.py" />
      <source>Vehicle allocation</source>
      <translation>Répartition des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Its load before</source>
      <translation>Sa charge avant</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>Station's row</source>
      <translation>Ligne de la caserne</translation>
    </message>
    <message>
      <location filename="../algorithms/write/added_fields.py" />
      <source>The input's field "{old}" is kept as "{new}".</source>
      <translation>Le champ « {old} » de l’entrée est conservé sous le nom « {new} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that would overwrite "{other}"</source>
      <translation>cela écraserait « {other} »</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder does not exist</source>
      <translation>le dossier n’existe pas</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>it is a folder, or read-only</source>
      <translation>c’est un dossier, ou il est en lecture seule</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>QGIS cannot write to a name of that form</source>
      <translation>QGIS ne peut pas écrire sous un nom de cette forme</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>the folder is read-only</source>
      <translation>le dossier est en lecture seule</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>that format cannot hold decimal values, as GeoTIFF (.tif) can</source>
      <translation>ce format ne peut pas contenir de valeurs décimales, contrairement au GeoTIFF (.tif)</translation>
    </message>
    <message>
      <location filename="../algorithms/write/checks.py" />
      <source>a raster would replace the other layers in that file</source>
      <translation>un raster remplacerait les autres couches de ce fichier</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>there is no such layer to append to</source>
      <translation>la couche à compléter n’existe pas</translation>
    </message>
    <message>
      <location filename="../algorithms/write/coordinate_fields.py" />
      <source>The coordinates in the table now follow the map for: {rows}.</source>
      <translation>Les coordonnées de la table suivent désormais la carte pour : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/drafts.py" />
      <source>These were already written, and stay: {outputs}.</source>
      <translation>Ces sorties étaient déjà écrites, et sont conservées : {outputs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: {cause}. Choose another place or format.</source>
      <translation>Impossible d’écrire {where} : {cause}. Choisissez un autre emplacement ou un autre format.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk may be full</source>
      <translation>le disque est peut-être plein</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>Could not write {where}: it is open in another program, such as QGIS or Excel, or it is read-only. It is unchanged. Close it there, or choose another place.</source>
      <translation>Impossible d’écrire {where} : le fichier est ouvert dans un autre programme, comme QGIS ou Excel, ou il est en lecture seule. Il est inchangé. Fermez-le dans ce programme, ou choisissez un autre emplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>the disk is full</source>
      <translation>le disque est plein</translation>
    </message>
    <message>
      <location filename="../algorithms/write/failures.py" />
      <source>part of it is missing, so the disk is full or the format cannot hold it</source>
      <translation>il en manque une partie, donc le disque est plein ou le format ne peut pas la contenir</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>{file} could not be put back as it was. Any older version is in {folder}.</source>
      <translation>{file} n’a pas pu être remis dans son état initial. Une éventuelle version antérieure se trouve dans {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/files.py" />
      <source>another run or program wrote to it at the same time</source>
      <translation>un autre calcul ou programme y a écrit en même temps</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>its sheets could lose formulas, formats and times of day. QGIS can only add to an XLSX file that no other program has saved</source>
      <translation>ses feuilles pourraient perdre des formules, des formats et des heures. QGIS ne peut compléter qu’un fichier XLSX qu’aucun autre programme n’a enregistré</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>GeoJSON cannot hold a custom CRS</source>
      <translation>le GeoJSON ne peut pas contenir de SCR personnalisé</translation>
    </message>
    <message>
      <location filename="../algorithms/write/formats.py" />
      <source>a shapefile would cut off the long text in "{field}" of {row}</source>
      <translation>un shapefile tronquerait le texte long de « {field} » pour {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>no table is named</source>
      <translation>aucune table n’est indiquée</translation>
    </message>
    <message>
      <location filename="../algorithms/write/postgis.py" />
      <source>you may not make tables in the schema "{name}"</source>
      <translation>vous n’avez pas le droit de créer des tables dans le schéma « {name} »</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>opens</source>
      <translation>ouvre</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>gains vehicles</source>
      <translation>gagne des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>loses vehicles</source>
      <translation>perd des engins</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/fates.py" />
      <source>closes</source>
      <translation>ferme</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} veh.</source>
      <translation>{count} eng.</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>only {count} crewed</source>
      <translation>seulement {count} avec équipage</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/labels.py" />
      <source>{count} staff</source>
      <translation>{count} agents</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/layers.py" />
      <source>site not used</source>
      <translation>site non utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>{value} {unit} per km²</source>
      <translation>{value} {unit} par km²</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>up to {minutes} min</source>
      <translation>jusqu’à {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/rasters.py" />
      <source>over {minutes} min</source>
      <translation>plus de {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min sooner</source>
      <translation>plus de 1 min plus tôt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min sooner</source>
      <translation>15 s à 1 min plus tôt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s sooner</source>
      <translation>3 à 15 s plus tôt</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>3 to 15 s later</source>
      <translation>3 à 15 s plus tard</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>15 s to 1 min later</source>
      <translation>15 s à 1 min plus tard</translation>
    </message>
    <message>
      <location filename="../algorithms/write/styles/scales.py" />
      <source>over 1 min later</source>
      <translation>plus de 1 min plus tard</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>The number of vehicles</source>
      <translation>Le nombre d’engins</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>A station with risk needs a vehicle.</source>
      <translation>Une caserne qui a du risque a besoin d’un engin.</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>Enter "Staff" (0 for volunteers alone), or fill in "Roles".</source>
      <translation>Saisissez « Effectif » (0 pour des volontaires seuls), ou renseignez « Fonctions ».</translation>
    </message>
    <message>
      <location filename="../core/allocation/crews.py" />
      <source>The number of volunteers</source>
      <translation>Le nombre de volontaires</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} needs {low} and holds {high}</source>
      <translation>{name} en exige {low} et peut en accueillir {high}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>A station's minimum is above its maximum: {clashes}. Correct one or the other.</source>
      <translation>Le minimum d’une caserne dépasse son maximum : {clashes}. Corrigez l’un ou l’autre.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles cannot cover {stations:,} stations: {need}, so {short:,} are missing. Raise "Vehicles" to {total}, or select fewer stations.</source>
      <translation>{fleet:,} engins ne peuvent pas couvrir {stations:,} casernes : {need}, il en manque donc {short:,}. Portez « Engins » à {total}, ou sélectionnez moins de casernes.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>each needs at least one</source>
      <translation>chacune en exige au moins un</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>their minimums add up to {total:,}</source>
      <translation>leurs minimums totalisent {total:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{fleet:,} vehicles do not fit: the stations' maximums add up to {room:,}, so {over:,} have no bay. Lower "Vehicles" to {room}, or raise the maximums.</source>
      <translation>La place manque pour {fleet:,} engins : les maximums des casernes totalisent {room:,}, ce qui en laisse {over:,} sans travée. Abaissez « Engins » à {room}, ou relevez les maximums.</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move" needs to know where they are. Choose "Vehicles today".</source>
      <translation>« Maximum d’engins à transférer » exige de savoir où ils sont. Choisissez « Engins actuels ».</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>"Most vehicles to move"</source>
      <translation>« Maximum d’engins à transférer »</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>{name} has {now} and must have {then}</source>
      <translation>{name} en a {now} et doit en avoir {then}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>the fleet shrinks from {now:,} to {then:,}</source>
      <translation>le parc passe de {now:,} à {then:,}</translation>
    </message>
    <message>
      <location filename="../core/allocation/feasibility.py" />
      <source>At least {needed:,} vehicles must leave their station, {over:,} more than allowed: {causes}. Raise "Most vehicles to move" to {needed}.</source>
      <translation>Au moins {needed:,} engins doivent quitter leur caserne, soit {over:,} de plus que permis : {causes}. Portez « Maximum d’engins à transférer » à {needed}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/greedy.py" />
      <source>{total:,} units do not fit the stations' bounds.</source>
      <translation>{total:,} unités ne respectent pas les bornes des casernes.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Staff"</source>
      <translation>« Effectif »</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>Enter a "Crew size" from 1 to {most}.</source>
      <translation>Saisissez une « Taille de l’équipage » de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Most hours a week" is {hours:g}. Enter 1 to 168, such as 48.</source>
      <translation>« Maximum d’heures par semaine » vaut {hours:g}. Saisissez de 1 à 168, par exemple 48.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>"Share of hours lost" is {share:g}. Enter a share below 1, such as 0.2.</source>
      <translation>« Part d’heures perdues » vaut {share:g}. Saisissez une proportion inférieure à 1, par exemple 0.2.</translation>
    </message>
    <message>
      <location filename="../core/allocation/shifts.py" />
      <source>{have:,} staff cannot keep one crew of {size} on duty at all {count:,} station(s): at {hours:,g} hours a week, with {absence:.0%} of them lost, that takes {need:,}. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} agents ne suffisent pas à tenir un équipage de {size} de garde dans chacune des {count:,} caserne(s) : à {hours:,g} heures par semaine, dont {absence:.0%} perdues, il en faut {need:,}. Portez « Effectif » à {need}, ou réduisez la taille de l’équipage.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>"Vehicles"</source>
      <translation>« Engins »</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The minimum number of vehicles</source>
      <translation>Le nombre minimal d’engins</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The maximum number of vehicles</source>
      <translation>Le nombre maximal d’engins</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>To work out how often all vehicles are busy, enter a number above 0 for "Minutes that an incident keeps a vehicle busy".</source>
      <translation>Pour calculer à quelle fréquence tous les engins sont occupés, saisissez un nombre supérieur à 0 dans « Minutes d’occupation d’un engin par intervention ».</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>Every station keeps a vehicle, so a minimum of 0 counts as 1: {names}.</source>
      <translation>Chaque caserne garde un engin, donc un minimum de 0 compte pour 1 : {names}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/vehicles.py" />
      <source>The highest load is at {name}, which is at its maximum of {most} vehicle(s). Only more room there can lower it.</source>
      <translation>La charge la plus élevée est à {name}, qui a atteint son maximum de {most} engin(s). Seule une plus grande capacité sur place peut la réduire.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>{have:,} staff cannot give every station one crew of {size}: {count:,} station(s) ({stations}) need {need:,}, so {short:,} are missing. Raise "Staff" to {need}, or lower the crew size.</source>
      <translation>{have:,} agents ne suffisent pas à donner à chaque caserne un équipage de {size} : il en faut {need:,} pour {count:,} caserne(s) ({stations}), il en manque donc {short:,}. Portez « Effectif » à {need}, ou réduisez la taille de l’équipage.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Too few people can serve as "{role}" to give every station one crew: {count:,} station(s) ({stations}) need {need:,} in that role or a higher one, and there are {have:,}. Add {short:,} to it in "Roles".</source>
      <translation>Trop peu de personnes peuvent servir comme « {role} » pour donner un équipage à chaque caserne : pour {count:,} caserne(s) ({stations}), il en faut {need:,} dans cette fonction ou une fonction supérieure, et il y en a {have:,}. Ajoutez-en {short:,} dans « Fonctions ».</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>The number of "{role}"</source>
      <translation>Le nombre de « {role} »</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>A crew has {seats:g} seats for "{role}". Enter a whole number from 1 to {most}.</source>
      <translation>Un équipage a {seats:g} postes de « {role} ». Saisissez un nombre entier de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>Volunteer turnout is {turnout:g}. Enter a share from 0 to 1.</source>
      <translation>Le taux de présence des volontaires vaut {turnout:g}. Saisissez une proportion de 0 à 1.</translation>
    </message>
    <message>
      <location filename="../core/allocation/workforce.py" />
      <source>People per seat is {factor:g}. Enter 1 or more: a seat needs one.</source>
      <translation>« Personnes par poste » vaut {factor:g}. Saisissez 1 ou plus : un poste exige une personne.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Give one date per incident.</source>
      <translation>Fournissez une date par intervention.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>No period has enough incidents to foresee the next. Use longer ones.</source>
      <translation>Aucune période n’a assez d’interventions pour prévoir la suivante. Allongez les périodes.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period"</source>
      <translation>« Mois par période »</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>"Months per period" must be 1 or more.</source>
      <translation>« Mois par période » doit valoir 1 ou plus.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>The incidents run from {first} to {last}: fewer than two complete periods of {months} months. Lower "Months per period", or add incidents.</source>
      <translation>Les interventions vont du {first} au {last} : moins de deux périodes complètes de {months} mois. Abaissez « Mois par période », ou ajoutez des interventions.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Left out: {count:,} incident(s) in the incomplete period from {day}.</source>
      <translation>Exclusion de {count:,} intervention(s) de la période incomplète commençant le {day}.</translation>
    </message>
    <message>
      <location filename="../core/backtesting.py" />
      <source>Too few incidents to score the periods from: {days}.</source>
      <translation>Trop peu d’interventions pour évaluer les périodes commençant le : {days}.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>A record has an endless time, or a station that does not exist.</source>
      <translation>Un enregistrement a un délai infini, ou une caserne qui n’existe pas.</translation>
    </message>
    <message>
      <location filename="../core/calibration/fit.py" />
      <source>Only {count:,} call(s) have a recorded time, and learning takes {fewest}. Give more calls, or leave the recorded times out.</source>
      <translation>Seulement {count:,} appel(s) ont un délai enregistré, et l’apprentissage en exige {fewest}. Fournissez plus d’appels, ou omettez les délais enregistrés.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>There are no stations. Give at least one.</source>
      <translation>Il n’y a aucune caserne. Fournissez-en au moins une.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>Risk must be a number of 0 or more.</source>
      <translation>Le risque doit être un nombre positif ou nul.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what}: give one value per station.</source>
      <translation>{what} : fournissez une valeur par caserne.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} must be a whole number from 0 to {most:,}.</source>
      <translation>{what} : il faut un nombre entier de 0 à {most:,}.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{what} is {value:,}. Enter a whole number from 0 to {most:,}.</source>
      <translation>{what} vaut {value:,}. Saisissez un nombre entier de 0 à {most:,}.</translation>
    </message>
    <message>
      <location filename="../core/checks.py" />
      <source>{rule} Correct it for: {rows}.</source>
      <translation>{rule} Corrigez cela pour : {rows}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>A target is in minutes: above 0, and at most {most}.</source>
      <translation>Un délai cible est en minutes : supérieur à 0, et au plus {most}.</translation>
    </message>
    <message>
      <location filename="../core/comparison/baseline.py" />
      <source>Give each call's zone as a whole number.</source>
      <translation>Indiquez la zone de chaque appel par un nombre entier.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>These calls keep {needed:,.1f} vehicles busy on average, so with {fleet:,.3g} the queue never clears. Add vehicles, filter the calls to those that these vehicles answer, or check the busy time.</source>
      <translation>Ces appels occupent en moyenne {needed:,.1f} engins : avec {fleet:,.3g}, la file d’attente ne se résorbe donc jamais. Ajoutez des engins, ne gardez que les appels auxquels ces engins répondent, ou vérifiez la durée d’occupation.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles most calls wait for more than a day: the queue never clears. Add vehicles, or check the calls' dates and the busy time.</source>
      <translation>Avec {fleet:,} engins, la plupart des appels attendent plus d’un jour : la file d’attente ne se résorbe jamais. Ajoutez des engins, ou vérifiez les dates des appels et la durée d’occupation.</translation>
    </message>
    <message>
      <location filename="../core/comparison/capacity.py" />
      <source>With {fleet:,} vehicles, {share:.1%} of calls find none free, and the longest wait is {minutes:,.0f} minutes. The replay knows no help from neighbours.</source>
      <translation>Avec {fleet:,} engins, {share:.1%} des appels n’en trouvent aucun de libre, et l’attente la plus longue est de {minutes:,.0f} minutes. Les appels sont rejoués sans renforts voisins.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>In the replay of today, {share:.1%} of calls find no vehicle free and wait up to {minutes:,.0f} minutes, which the recorded times do not show. Check today's vehicles, the vehicles sent and the busy time, and filter the calls to those that these vehicles answer.</source>
      <translation>En rejouant la situation actuelle, {share:.1%} des appels ne trouvent aucun engin libre et attendent jusqu’à {minutes:,.0f} minutes, ce que les délais enregistrés ne montrent pas. Vérifiez les engins actuels, les engins engagés et la durée d’occupation, et ne gardez que les appels auxquels ces engins répondent.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The stations on record are too few, or too far from their calls, to learn from. The nearest station was taken instead.</source>
      <translation>Les casernes enregistrées sont trop peu nombreuses, ou trop loin de leurs appels, pour servir à l’apprentissage. La caserne la plus proche a été prise à la place.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The records fit only if vehicles are away {share:.0%} of the time or more. Check that the stations and their vehicles are those of the calls' period.</source>
      <translation>Les données ne concordent que si les engins sont indisponibles {share:.0%} du temps ou plus. Vérifiez que les casernes et leurs engins sont ceux de la période des appels.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The recorded times hardly grow with distance, so the effect of a change is a guess. Check the field with the times, and the places of the calls and stations.</source>
      <translation>Les délais enregistrés augmentent à peine avec la distance : l’effet d’un changement n’est donc qu’une conjecture. Vérifiez le champ des délais, et la position des appels et des casernes.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>The proposal reaches {share:.0%} of calls from farther than nearly any trip on record. Their times are the least sure.</source>
      <translation>La proposition dessert {share:.0%} des appels de plus loin que presque tous les trajets enregistrés. Leurs délais sont les moins sûrs.</translation>
    </message>
    <message>
      <location filename="../core/comparison/diagnostics.py" />
      <source>A closure may cost less than is shown, as the replay keeps types apart that seem to be sent in each other's place: {types}. If they do the same work, give them one type in a "Fleet table".</source>
      <translation>Une fermeture peut coûter moins qu’indiqué, car la simulation sépare des types qui semblent envoyés l’un à la place de l’autre : {types}. S’ils font le même travail, donnez-leur un seul type dans une « Table du parc ».</translation>
    </message>
    <message>
      <location filename="../core/estimation/calendar.py" />
      <source>The dates give only the year. Set "Months per period" to 12, or a multiple.</source>
      <translation>Les dates ne donnent que l’année. Réglez « Mois par période » sur 12, ou un multiple.</translation>
    </message>
    <message>
      <location filename="../core/estimation/heatmap.py" />
      <source>Raw counts give no map of intensity. Choose a kernel method.</source>
      <translation>Les comptages bruts ne donnent pas de carte d’intensité. Choisissez une méthode à noyau.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>"Smoothed per address"</source>
      <translation>« Interventions lissées par adresse »</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>A bandwidth of {given:g} m does not suit an area {km:,.1f} km across. Bandwidths are in metres: try {example:g}, or leave it empty.</source>
      <translation>Une largeur de bande de {given:g} m ne convient pas à un territoire large de {km:,.1f} km. Elle s’exprime en mètres : essayez {example:g}, ou laissez-la vide.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The incidents in the area lie at only {sites} distinct location(s), and choosing a bandwidth takes at least {fewest}. Enter a "Bandwidth", or use raw counts.</source>
      <translation>Les interventions du territoire ne se trouvent qu’en {sites} lieu(x) distinct(s), et il en faut au moins {fewest} pour choisir une largeur de bande. Saisissez une « Largeur de bande », ou utilisez les comptages bruts.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the upper end of the range searched: the incidents show no clear pattern, so risk is spread almost evenly. Use more incidents if you can.</source>
      <translation>La meilleure largeur de bande est à la limite haute de la plage explorée : les interventions ne montrent pas de structure nette, et le risque est donc étalé presque uniformément. Utilisez plus d’interventions si possible.</translation>
    </message>
    <message>
      <location filename="../core/estimation/intensity.py" />
      <source>The best bandwidth is at the lower end of the range searched: nearly every incident has a near twin. Round their coordinates, or enter a "Bandwidth".</source>
      <translation>La meilleure largeur de bande est à la limite basse de la plage explorée : presque chaque intervention en a une autre quasiment au même endroit. Arrondissez leurs coordonnées, ou saisissez une « Largeur de bande ».</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>The catchments cover none of the service area. Check the layers and their CRS.</source>
      <translation>Les secteurs ne couvrent aucune partie du territoire. Vérifiez les couches et leur SCR.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>Catchments overlap on {km2:,.3g} km². They share the risk there equally.</source>
      <translation>Des secteurs se chevauchent sur {km2:,.3g} km². Ils s’y partagent le risque à parts égales.</translation>
    </message>
    <message>
      <location filename="../core/estimation/partition.py" />
      <source>{km2:,.3g} km² of the service area lie in no catchment. Incidents there count as outside.</source>
      <translation>{km2:,.3g} km² du territoire ne sont dans aucun secteur. Les interventions qui s’y trouvent comptent comme hors du territoire.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>None of the {count:,} incidents lies in the service area. Check that the layers cover the same place, and that each has the right CRS.</source>
      <translation>Aucune des {count:,} interventions ne se trouve dans le territoire. Vérifiez que les couches couvrent le même lieu, et que chacune a le bon SCR.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Every incident in the area has weight 0. Choose another weight field, or none.</source>
      <translation>Toutes les interventions du territoire ont un poids de 0. Choisissez un autre champ de poids, ou aucun.</translation>
    </message>
    <message>
      <location filename="../core/estimation/pattern.py" />
      <source>Give one weight per incident, each a number of 0 or more.</source>
      <translation>Fournissez un poids par intervention, chacun positif ou nul.</translation>
    </message>
    <message>
      <location filename="../core/estimation/risk.py" />
      <source>"Years covered" is {years:g}, but must be above 0.</source>
      <translation>« Années couvertes » vaut {years:g}, mais doit être supérieur à 0.</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Time of day of the call</source>
      <translation>Heure de l’appel</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Station that it came from</source>
      <translation>Caserne de départ</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Dispatched</source>
      <translation>Engagé</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>En route</source>
      <translation>Parti</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Arrived</source>
      <translation>Sur les lieux</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Free again</source>
      <translation>De nouveau disponible</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Status of the unit</source>
      <translation>Statut de l’engin</translation>
    </message>
    <message>
      <location filename="../core/export/roles.py" />
      <source>Moment of the status</source>
      <translation>Instant du statut</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a date and time</source>
      <translation>une date et une heure</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>a time of day</source>
      <translation>une heure de la journée</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours, minutes and seconds</source>
      <translation>heures, minutes et secondes</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>seconds</source>
      <translation>secondes</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>hours</source>
      <translation>heures</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>days</source>
      <translation>jours</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>milliseconds</source>
      <translation>millisecondes</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the call</source>
      <translation>{form} depuis l’appel</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the dispatch</source>
      <translation>{form} depuis l’engagement</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since leaving</source>
      <translation>{form} depuis le départ</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{form} since the arrival</source>
      <translation>{form} depuis l’arrivée</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} lies before the call in {count:,} of {known:,} rows. Check that the two fields are not swapped, and that both are in one time zone.</source>
      <translation>{what} précède l’appel dans {count:,} lignes sur {known:,}. Vérifiez que les deux champs ne sont pas inversés, et qu’ils sont dans le même fuseau horaire.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and that calls and arrivals are in one time zone.</source>
      <translation>Vérifiez le champ, et que les appels et les arrivées sont dans le même fuseau horaire.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>Check the field, and whether "Unit of the times" is seconds or minutes.</source>
      <translation>Vérifiez le champ, et si « Unité des délais » est en secondes ou en minutes.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} gives a typical response of {minutes:,.1f} minutes, which cannot be right.</source>
      <translation>{what} donne un délai typique de {minutes:,.1f} minutes, ce qui ne peut pas être exact.</translation>
    </message>
    <message>
      <location filename="../core/export/stages.py" />
      <source>{what} keeps a vehicle busy for {minutes:,.1f} minutes at a typical call. It takes minutes, not seconds or hours, or the moment that the vehicle was free again.</source>
      <translation>{what} indique qu’un appel typique occupe un engin {minutes:,.1f} minutes. Il faut des minutes, et non des secondes ou des heures, ou bien l’instant où l’engin est redevenu libre.</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>The first vehicle within the target</source>
      <translation>Le premier engin dans le délai cible</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1710 (career crews)</source>
      <translation>NFPA 1710 (professionnels)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), towns</source>
      <translation>NFPA 1720 (volontaires), urbain</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), suburbs</source>
      <translation>NFPA 1720 (volontaires), périurbain</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>NFPA 1720 (volunteers), countryside</source>
      <translation>NFPA 1720 (volontaires), rural</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>London Fire Brigade</source>
      <translation>Pompiers de Londres</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>English ambulance services</source>
      <translation>Services d’ambulance anglais</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>German cities (AGBF)</source>
      <translation>Villes allemandes (AGBF)</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First vehicle</source>
      <translation>Premier engin</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First pump</source>
      <translation>Premier engin-pompe</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Second pump</source>
      <translation>Deuxième engin-pompe</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First attack</source>
      <translation>Première attaque</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Full force</source>
      <translation>Dispositif complet</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call handling</source>
      <translation>Traitement de l’appel</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Turnout</source>
      <translation>Départ</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Turnout, medical</source>
      <translation>Départ, secours à personne</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>First engine</source>
      <translation>Premier fourgon</translation>
    </message>
    <message>
      <location filename="../core/figures/shipped.py" />
      <source>Category {number}</source>
      <translation>Catégorie {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" has no column "{column}". A table of standards needs "name" and "minutes"; this one has: {names}.</source>
      <translation>« {layer} » n’a pas de colonne « {column} ». Une table de normes exige « name » et « minutes » ; celle-ci a : {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Row {row} of "{layer}"</source>
      <translation>Ligne {row} de « {layer} »</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{layer}" holds no standard. Fill in a row.</source>
      <translation>« {layer} » ne contient aucune norme. Remplissez une ligne.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>"{column}" holds "{value}".</source>
      <translation>« {column} » contient « {value} ».</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Give every standard a name.</source>
      <translation>Donnez un nom à chaque norme.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write minutes above 0, such as 6.5 or 6:30.</source>
      <translation>Écrivez des minutes supérieures à 0, par exemple 6.5 ou 6:30.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a share such as 0.9 or 90%, or nothing for the mean.</source>
      <translation>Écrivez une proportion comme 0.9 ou 90%, ou rien pour la moyenne.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write a whole number from 1 to {most}.</source>
      <translation>Écrivez un nombre entier de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../core/figures/standards_table.py" />
      <source>Write one of: {names}.</source>
      <translation>Écrivez l’une de ces valeurs : {names}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/hours.py" />
      <source>"{text}" cannot be read as hours. Write them as 08:00-20:00, or with days as Mo-Fr 07:00-17:00; Sa 09:00-13:00.</source>
      <translation>« {text} » ne peut pas être lu comme des horaires. Écrivez-les sous la forme 08:00-20:00, ou avec des jours, Mo-Fr 07:00-17:00; Sa 09:00-13:00.</translation>
    </message>
    <message>
      <location filename="../core/fleet/shifts.py" />
      <source>"{text}" cannot be read as shifts. Write the time at which each starts, once, such as 08:00; 20:00. There can be 1 to {most}.</source>
      <translation>« {text} » ne peut pas être lu comme des gardes. Écrivez une seule fois l’heure de début de chacune, par exemple 08:00; 20:00. Il peut y en avoir de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../core/fleet/vehicles.py" />
      <source>The stations hold {count:,} vehicles. A replay takes 1 to {most:,}: check the field that counts them.</source>
      <translation>Les casernes ont {count:,} engins. Pour rejouer les appels, il en faut de 1 à {most:,} : vérifiez le champ qui les compte.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls with a recorded time are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Les appels avec un délai enregistré sont trop peu nombreux pour un conseil : {count:,}. Un test en demande {needed:,}, étalés dans le temps : fournissez donc un historique plus long.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The calls are too few to advise on: {count:,}. A test takes {needed:,}, spread over time, so give a longer log.</source>
      <translation>Les appels sont trop peu nombreux pour un conseil : {count:,}. Un test en demande {needed:,}, étalés dans le temps : fournissez donc un historique plus long.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s was too short to find and test changes. Raise it.</source>
      <translation>La limite de temps de {seconds:g} s était trop courte pour trouver et tester des changements. Augmentez-la.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>No layout was found that keeps every zone's mean within {limit:.2f} minutes. This one comes closest: its slowest zone has {slowest:.2f}.</source>
      <translation>Aucune implantation trouvée ne maintient la moyenne de chaque zone à {limit:.2f} minutes au plus. Celle-ci s’en approche le plus : sa zone la plus lente est à {slowest:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>These changes make an area slower than the slowest is today: {slowest:.2f} minutes on average, against {limit:.2f}.</source>
      <translation>Ces changements rendent un secteur plus lent que le plus lent d’aujourd’hui : {slowest:.2f} minutes en moyenne, contre {limit:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/advice.py" />
      <source>The time limit of {seconds:g} s cut the search short, so a longer one, or a faster computer, may find another layout.</source>
      <translation>La limite de temps de {seconds:g} s a écourté la recherche : une limite plus longue, ou un ordinateur plus rapide, pourrait donc donner une autre implantation.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>The log's runs were made by {units:,} units or more, but are replayed with a fleet of {fleet:,}. Tick "Find the columns that are not chosen", give the whole fleet, or filter the log to the type of vehicle to place.</source>
      <translation>Les sorties de l’historique ont été faites par {units:,} engins ou plus, mais sont rejouées avec un parc de {fleet:,}. Cochez « Trouver les colonnes non choisies », fournissez tout le parc, ou filtrez l’historique sur le type d’engin à placer.</translation>
    </message>
    <message>
      <location filename="../core/layouts/objections.py" />
      <source>In the replay of today, at least {share:.0%} of the runs come from other stations than on record. Check that the stations, their names and their vehicles are those of the calls' period.</source>
      <translation>En rejouant la situation actuelle, au moins {share:.0%} des sorties partent d’autres casernes que celles enregistrées. Vérifiez que les casernes, leurs noms et leurs engins sont ceux de la période des appels.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/evaluator.py" />
      <source>No call was reached by a vehicle of the type "{type}", so there is nothing to place it by. Choose another type, or check the filter.</source>
      <translation>Aucun appel n’a reçu d’engin de type « {type} » : rien ne permet donc de le placer. Choisissez un autre type, ou vérifiez le filtre.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>With at most {stations:,} stations open, {needed:,} vehicles must leave their station, but only {most:,} may. Raise "Most vehicles to move" to {needed}, or keep more stations.</source>
      <translation>Avec au plus {stations:,} casernes ouvertes, {needed:,} engins doivent quitter leur caserne, mais seuls {most:,} le peuvent. Portez « Maximum d’engins à transférer » à {needed}, ou gardez plus de casernes.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>{needed:,} stations have a minimum of vehicles, but only {most:,} may be open. Raise "Most stations open" to {needed}, or lower the minimums.</source>
      <translation>{needed:,} casernes ont un minimum d’engins, mais seules {most:,} peuvent être ouvertes. Portez « Maximum de casernes ouvertes » à {needed}, ou abaissez les minimums.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>The {stations:,} largest stations hold {bays:,} vehicles, not {fleet:,}. Raise "Most stations open", or lower "Vehicles" to {bays}.</source>
      <translation>Les {stations:,} plus grandes casernes accueillent {bays:,} engins, et non {fleet:,}. Augmentez « Maximum de casernes ouvertes », ou abaissez « Engins » à {bays}.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>There are {count:,} stations, and a search for a layout takes up to {most:,}. Select those of one region, and its calls.</source>
      <translation>Il y a {count:,} casernes, et la recherche d’une implantation en admet jusqu’à {most:,}. Sélectionnez celles d’une région, et ses appels.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>"Vehicles" and "Most stations open" must be 1 or more.</source>
      <translation>« Engins » et « Maximum de casernes ouvertes » doivent valoir 1 ou plus.</translation>
    </message>
    <message>
      <location filename="../core/layouts/search/limits.py" />
      <source>A new site can have neither vehicles today nor a minimum.</source>
      <translation>Un nouveau site ne peut avoir ni engins actuels ni minimum.</translation>
    </message>
    <message>
      <location filename="../core/layouts/searcher.py" />
      <source>The time limit must be above 0 seconds.</source>
      <translation>La limite de temps doit être supérieure à 0 seconde.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>There are no calls. Give at least one.</source>
      <translation>Il n’y a aucun appel. Fournissez-en au moins un.</translation>
    </message>
    <message>
      <location filename="../core/log/calls.py" />
      <source>Each call needs a moment, busy minutes and a weight of 0 or more, and at least one vehicle.</source>
      <translation>Chaque appel exige un instant, des minutes d’occupation et un poids positifs ou nuls, et au moins un engin.</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>not recorded</source>
      <translation>sans valeur</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>a placeholder for "never"</source>
      <translation>avec une valeur fictive pour « jamais »</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>0 or less</source>
      <translation>à 0 ou moins</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>days later</source>
      <translation>des jours plus tard</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>across a clock change</source>
      <translation>à cheval sur un changement d’heure</translation>
    </message>
    <message>
      <location filename="../core/log/cleaning.py" />
      <source>after the unit was free again</source>
      <translation>après le retour de l’engin à la disponibilité</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Travel</source>
      <translation>Trajet</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Call to arrival</source>
      <translation>De l’appel à l’arrivée</translation>
    </message>
    <message>
      <location filename="../core/log/measures.py" />
      <source>Dispatch to arrival</source>
      <translation>De l’engagement à l’arrivée</translation>
    </message>
    <message>
      <location filename="../core/messages.py" />
      <source>{shown} and {rest:,} more</source>
      <translation>{shown} et {rest:,} autre(s)</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow call handling</source>
      <translation>Traitement de l’appel lent</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow turnout</source>
      <translation>Départ lent</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>A long way to come</source>
      <translation>Longue distance à parcourir</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Nearest vehicle at another call</source>
      <translation>Engin le plus proche déjà engagé</translation>
    </message>
    <message>
      <location filename="../core/review/causes.py" />
      <source>Slow for the distance</source>
      <translation>Trajet lent pour la distance</translation>
    </message>
    <message>
      <location filename="../core/review/review.py" />
      <source>There is nothing to compare from {day}: the calls run from {first} to {last}. Choose a day between those.</source>
      <translation>Il n’y a rien à comparer à partir du {day} : les appels vont du {first} au {last}. Choisissez un jour entre ces dates.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Turnout time must be 0 minutes or more.</source>
      <translation>Le délai de départ doit être de 0 minute ou plus.</translation>
    </message>
    <message>
      <location filename="../core/roads/catchments.py" />
      <source>Some land, such as an island, cannot be reached from any station. It goes to the nearest one in a straight line, and has no travel time.</source>
      <translation>Une partie du territoire, une île par exemple, n’est accessible depuis aucune caserne. Elle revient à la plus proche à vol d’oiseau, et n’a pas de temps de trajet.</translation>
    </message>
    <message>
      <location filename="../core/roads/drive.py" />
      <source>{km:,.1f} km of road are stray fragments or cannot be reached, and were not used.</source>
      <translation>{km:,.1f} km de routes sont des fragments isolés ou sont inaccessibles, et n’ont pas été utilisés.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>The roads look unconnected: they form {pieces:,} separate pieces, and the main network holds only {share:.0%} of them.</source>
      <translation>Les routes semblent mal raccordées : elles forment {pieces:,} morceaux séparés, et le réseau principal n’en contient que {share:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Lines join only at a shared vertex. Give them one with "Snap geometries to layer" where they stop short, or "Split with lines" where they cross.</source>
      <translation>Les lignes ne se raccordent qu’à un sommet commun. Créez-en un avec « Accrocher les géométries à la couche » là où elles s’arrêtent trop tôt, ou avec « Couper avec des lignes » là où elles se croisent.</translation>
    </message>
    <message>
      <location filename="../core/roads/fragments.py" />
      <source>Try a "Topology tolerance" of {metres:g} m.</source>
      <translation>Essayez une « Tolérance topologique » de {metres:g} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>Speeds are in km/h, and must be above 0. Raise the speed that is not.</source>
      <translation>Les vitesses sont en km/h, et doivent être supérieures à 0. Augmentez celle qui ne l’est pas.</translation>
    </message>
    <message>
      <location filename="../core/roads/network.py" />
      <source>A tolerance of {tolerance:g} m would join roads that are far apart. Set "Topology tolerance" below {most:.0f} m.</source>
      <translation>Une tolérance de {tolerance:g} m raccorderait des routes très éloignées. Réglez « Tolérance topologique » sous {most:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/roads/streets.py" />
      <source>No road lies in the service area. Check that the layers cover the same place.</source>
      <translation>Aucune route ne se trouve dans le territoire. Vérifiez que les couches couvrent le même lieu.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>With {junctions:,} road junctions, the limit is {most:,} stations and sites, and there are {stations:,}. Use fewer, or leave out the smallest roads.</source>
      <translation>Avec {junctions:,} jonctions routières, la limite est de {most:,} casernes et sites, et il y en a {stations:,}. Utilisez-en moins, ou excluez les plus petites routes.</translation>
    </message>
    <message>
      <location filename="../core/roads/times.py" />
      <source>Some land, such as an island, cannot be reached by road from any station.</source>
      <translation>Une partie du territoire, une île par exemple, n’est accessible par la route depuis aucune caserne.</translation>
    </message>
    <message>
      <location filename="../core/sample/region.py" />
      <source>A sample takes 1 to {incidents:,} incidents, 1 to {stations:,} stations and a seed of 0 or more.</source>
      <translation>Un exemple exige de 1 à {incidents:,} interventions, de 1 à {stations:,} casernes et une graine positive ou nulle.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pool.py" />
      <source>The calls need a vehicle of the type "{type}", but none is ever on duty at a station. Keep one, or filter out the calls that need it. The types on duty are: {types}.</source>
      <translation>Les appels exigent un engin de type « {type} », mais aucun n’est jamais en service dans une caserne. Gardez-en un, ou excluez avec le filtre les appels qui l’exigent. Les types en service sont : {types}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs are too large to add up. Scale them down.</source>
      <translation>Les coûts sont trop grands pour être additionnés. Réduisez leur échelle.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Enter a "Time limit" above 0 seconds.</source>
      <translation>Saisissez une « Limite de temps » supérieure à 0 seconde.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The costs must be a table of numbers, with a row per demand and a column per site.</source>
      <translation>Les coûts doivent former un tableau de nombres, avec une ligne par demande et une colonne par site.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>There are {count:,} costs, and the limit is {most:,}. Merge demands that are alike, or use fewer sites.</source>
      <translation>Il y a {count:,} coûts, et la limite est de {most:,}. Fusionnez les demandes semblables, ou utilisez moins de sites.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Costs must be finite, but cost[{row}, {column}] is {value}. Where a site cannot serve a demand, give it a high cost.</source>
      <translation>Les coûts doivent être finis, mais cost[{row}, {column}] vaut {value}. Si un site ne peut pas servir une demande, donnez-lui un coût élevé.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Give {count:,} weights, one per row of the costs.</source>
      <translation>Fournissez {count:,} poids, un par ligne des coûts.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>Weights must be finite and 0 or more, but weights[{row}] is {value}.</source>
      <translation>Les poids doivent être finis et positifs ou nuls, mais weights[{row}] vaut {value}.</translation>
    </message>
    <message>
      <location filename="../core/siting/median.py" />
      <source>The count of sites to choose is {count}. Give a whole number from 1 to {sites:,}.</source>
      <translation>Le nombre de sites à choisir est {count}. Indiquez un nombre entier de 1 à {sites:,}.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A station that keeps its vehicle must be eligible.</source>
      <translation>Une caserne qui garde son engin doit être éligible.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>No station is eligible. Mark some with yes, true or 1.</source>
      <translation>Aucune caserne n’est éligible. Désignez-en par yes, true ou 1.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{vehicles:,} vehicles cannot go one each to {room:,} eligible station(s). Set "Vehicles" from 1 to {room}, or mark more stations as eligible.</source>
      <translation>Impossible de placer {vehicles:,} engins, un par caserne, dans {room:,} caserne(s) éligible(s). Réglez « Engins » entre 1 et {room}, ou rendez plus de casernes éligibles.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{kept:,} stations must keep a vehicle ({names}), {over:,} more than there are. Raise "Vehicles" to {kept}, or release some.</source>
      <translation>{kept:,} casernes doivent garder un engin ({names}), soit {over:,} de plus qu’il n’y a d’engins. Portez « Engins » à {kept}, ou libérez-en certaines.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>{room:,} stations are eligible, and the limit is {most:,}. Mark fewer of them.</source>
      <translation>{room:,} casernes sont éligibles, et la limite est de {most:,}. Désignez-en moins.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>To measure the risk within reach, enter a "Radius" above 0 metres.</source>
      <translation>Pour mesurer le risque à portée, saisissez un « Rayon » supérieur à 0 mètre.</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>Time ran out, and another choice may be up to {gap:.2%} better. Raise "Time limit".</source>
      <translation>Le temps a manqué, et un autre choix pourrait être jusqu’à {gap:.2%} meilleur. Augmentez « Limite de temps ».</translation>
    </message>
    <message>
      <location filename="../core/siting/specialists.py" />
      <source>A radius of {radius:,g} m covers next to none of the risk. Raise "Radius", which is in metres.</source>
      <translation>Un rayon de {radius:,g} m ne couvre presque rien du risque. Augmentez « Rayon », qui est en mètres.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>Points must be pairs of finite x and y coordinates, in metres.</source>
      <translation>Les points doivent être des paires de coordonnées x et y finies, en mètres.</translation>
    </message>
    <message>
      <location filename="../core/space/geometry.py" />
      <source>The service area is empty. Give at least one polygon.</source>
      <translation>Le territoire est vide. Fournissez au moins un polygone.</translation>
    </message>
    <message>
      <location filename="../core/space/raster.py" />
      <source>Cells of {size:g} m cannot cover an area of {width:,.1f} by {height:,.1f} km: the limit is {most:,} cells. Set "Cell size" to {workable:g} m or more.</source>
      <translation>Des cellules de {size:g} m ne peuvent pas couvrir un territoire de {width:,.1f} sur {height:,.1f} km : la limite est de {most:,} cellules. Réglez « Taille de cellule » sur {workable:g} m ou plus.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations stand on the same spot, so they get the same catchment and equal shares of its risk: {names}.</source>
      <translation>Ces casernes sont au même point, et reçoivent donc le même secteur et des parts égales de son risque : {names}.</translation>
    </message>
    <message>
      <location filename="../core/space/voronoi.py" />
      <source>These stations serve no part of the area, so their rows have no geometry and no risk: {names}.</source>
      <translation>Ces casernes ne desservent aucune partie du territoire, et leurs lignes n’ont donc ni géométrie ni risque : {names}.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" does not fit the order chosen</source>
      <translation>« {example} » ne correspond pas à l’ordre choisi</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{day}" has the day first, and "{month}" the month</source>
      <translation>« {day} » a le jour en premier, et « {month} » le mois</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>"{example}" could have the day or the month first</source>
      <translation>« {example} » peut avoir le jour ou le mois en premier</translation>
    </message>
    <message>
      <location filename="../core/text/clock/dates.py" />
      <source>{what}: {cause}. Set "Order of day and month" (DATE_ORDER) to what the column uses.</source>
      <translation>{what} : {cause}. Réglez « Ordre jour/mois » (DATE_ORDER) sur l’ordre qu’utilise la colonne.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} is empty. Choose another field, or none.</source>
      <translation>{what} est vide. Choisissez un autre champ, ou aucun.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what}: "{example}" was read as hours and minutes.</source>
      <translation>{what} : « {example} » a été lu en heures et minutes.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds "{example}". It takes a number, a duration such as 0:05:32, or a date and time. A date and time needs calls with a time of day.</source>
      <translation>{what} contient « {example} ». Il faut un nombre, une durée comme 0:05:32, ou une date avec heure. Une date avec heure exige que les appels aient une heure.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>The calls' times give only the hour, so {what} cannot tell how long help took. Choose a field with the exact time of the call, or one with the duration.</source>
      <translation>{what} ne peut pas indiquer le délai des secours, car les appels ne sont datés qu’à l’heure près. Choisissez un champ avec l’heure exacte de l’appel, ou un champ avec la durée.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} and the calls' times do not both have seconds. If these were cut off, all response times are half a minute off.</source>
      <translation>{what} et les heures des appels n’ont pas tous deux les secondes. Si elles ont été tronquées, tous les délais d’intervention sont faussés d’une demi-minute.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds {code:g} in {count:,} row(s), which was taken to mean "unknown".</source>
      <translation>{what} contient {code:g} dans {count:,} ligne(s), ce qui a été compris comme « inconnu ».</translation>
    </message>
    <message>
      <location filename="../core/text/clock/elapsed.py" />
      <source>{what} holds times of day, but the calls have only dates. Choose an "Incident date" that has the time too, or a field with the duration.</source>
      <translation>{what} contient des heures, mais les appels n’ont que des dates. Choisissez une « Date de l’intervention » qui comporte aussi l’heure, ou un champ avec la durée.</translation>
    </message>
    <message>
      <location filename="../core/text/clock/months.py" />
      <source>{what}: "{name}" is month {one} in one language and month {other} in another. Write the dates as 2023-12-31.</source>
      <translation>{what} : « {name} » est le mois {one} dans une langue et le mois {other} dans une autre. Écrivez les dates sous la forme 2023-12-31.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} could not be read beyond line {line:,}. Check that it is still there and that nothing is writing to it, then run again.</source>
      <translation>{file} n’a pas pu être lu au-delà de la ligne {line:,}. Vérifiez qu’il existe toujours et que rien n’y écrit, puis relancez.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} opens a quote that it does not close, on or soon after line {line}. Remove that quotation mark.</source>
      <translation>{file} ouvre un guillemet sans le fermer, à la ligne {line} ou peu après. Supprimez ce guillemet.</translation>
    </message>
    <message>
      <location filename="../core/text/delimited.py" />
      <source>{file} does not say how its letters are encoded, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} n’indique pas son encodage, et a été lu en {encoding}. Si des noms semblent erronés, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which could be {small:g} or {large:g}, and the other values do not settle it. Save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} contient « {example} », qui peut valoir {small:g} ou {large:g}, et les autres valeurs ne permettent pas de trancher. Enregistrez les nombres sans séparateur de milliers, et avec un point décimal.</translation>
    </message>
    <message>
      <location filename="../core/text/numbers.py" />
      <source>{what} holds "{example}", which was read as {value:g}. If that is wrong, save the numbers without thousands separators, and with a decimal point.</source>
      <translation>{what} contient « {example} », qui a été lu comme {value:g}. Si c’est faux, enregistrez les nombres sans séparateur de milliers, et avec un point décimal.</translation>
    </message>
    <message>
      <location filename="../core/text/spreadsheets.py" />
      <source>Row {row} of {what} has more cells than the header has names. Put quotes around values that hold the separator, or save the table as XLSX.</source>
      <translation>{what} : la ligne {row} a plus de cellules que l’en-tête n’a de noms. Mettez entre guillemets droits les valeurs qui contiennent le séparateur, ou enregistrez la table en XLSX.</translation>
    </message>
    <message>
      <location filename="../core/text/workbooks.py" />
      <source>The dates and times in {file} cannot be read. Open it and save it again, as XLSX or CSV.</source>
      <translation>Les dates et heures de {file} sont illisibles. Ouvrez-le et enregistrez-le de nouveau, en XLSX ou en CSV.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>There are {count:,} stations. Give 1 to {most:,}, and check that the layer is the right one.</source>
      <translation>Il y a {count:,} casernes. Fournissez-en de 1 à {most:,}, et vérifiez que la couche est la bonne.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>Turnout time must be 0 to {most} minutes, not seconds.</source>
      <translation>Le délai de départ doit être de 0 à {most} minutes, et non en secondes.</translation>
    </message>
    <message>
      <location filename="../core/times/model.py" />
      <source>"{what}" is {value:g}. Enter a number from {least:g} to {most:g}.</source>
      <translation>« {what} » vaut {value:g}. Saisissez un nombre de {least:g} à {most:g}.</translation>
    </message>
  </context>
</TS>
