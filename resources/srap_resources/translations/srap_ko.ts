<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ko">
<!-- Model-translated, with the terms of the Korean source papers. -->
<context>
<name>SRAP</name>
<message>
<source>Studies, results and logs (*.toml *.srap *.srapr *.txt *.dat *.csv *.xlsx *.m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage logs (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</source>
<translation type="unfinished" />
</message>
<message>
<source>All files (*)</source>
<translation type="unfinished" />
</message>
<message>
<source>A MATPOWER case has no outage data, so every generator and branch starts with the figures below.</source>
<translation type="unfinished" />
</message>
<message>
<source>To bring in your own afterwards, use Import on the Grid tab with a table of names and figures, and keep the rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Import</source>
<translation type="unfinished" />
</message>
<message>
<source>Reading…</source>
<translation type="unfinished" />
</message>
<message>
<source>Grid</source>
<translation type="unfinished" />
</message>
<message>
<source>Import {1}…</source>
<translation type="unfinished" />
</message>
<message>
<source>Import load…</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} MW installed, {2} MW of peak load.</source>
<translation type="unfinished" />
</message>
<message>
<source>All</source>
<translation type="unfinished" />
</message>
<message>
<source>None</source>
<translation type="unfinished" />
</message>
<message>
<source>There are no {1} yet.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add them on their tab.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliability data</source>
<translation type="unfinished" />
</message>
<message>
<source>Optional; shown on the charts</source>
<translation type="unfinished" />
</message>
<message>
<source>Title</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} table</source>
<translation type="unfinished" />
</message>
<message>
<source>Show</source>
<translation type="unfinished" />
</message>
<message>
<source>Go to the first problem</source>
<translation type="unfinished" />
</message>
<message>
<source>Next tab</source>
<translation type="unfinished" />
</message>
<message>
<source>Previous tab</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave the table</source>
<translation type="unfinished" />
</message>
<message>
<source>problem</source>
<translation type="unfinished" />
</message>
<message>
<source>problems</source>
<translation type="unfinished" />
</message>
<message>
<source>The data has a problem.</source>
<translation type="unfinished" />
</message>
<message>
<source>The data cannot be used yet.</source>
<translation type="unfinished" />
</message>
<message>
<source>Discard your changes?</source>
<translation type="unfinished" />
</message>
<message>
<source>The study will stay as it was.</source>
<translation type="unfinished" />
</message>
<message>
<source>Discard</source>
<translation type="unfinished" />
</message>
<message>
<source>add {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Also taken out of {1}: {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>read again</source>
<translation type="unfinished" />
</message>
<message>
<source>A {1} has this name.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose another.</source>
<translation type="unfinished" />
</message>
<message>
<source>Another {1} is named {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>Edited ({1}); otherwise {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>various</source>
<translation type="unfinished" />
</message>
<message>
<source>State</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the sheet and the row that hold the columns' names.</source>
<translation type="unfinished" />
</message>
<message>
<source>Types to keep</source>
<translation type="unfinished" />
</message>
<message>
<source>Keep the {1} that the study has, and update those of the same name</source>
<translation type="unfinished" />
</message>
<message>
<source>row</source>
<translation type="unfinished" />
</message>
<message>
<source>rows</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} to import.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each row is one hour.</source>
<translation type="unfinished" />
</message>
<message>
<source>The ticked columns are added up, as for several regions or plants.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Header row</source>
<translation type="unfinished" />
</message>
<message>
<source>Preview</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, column {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>and…</source>
<translation type="unfinished" />
</message>
<message>
<source>none</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Add</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a new {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>D&amp;uplicate</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Delete</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename</source>
<translation type="unfinished" />
</message>
<message>
<source>Duplicate</source>
<translation type="unfinished" />
</message>
<message>
<source>Delete</source>
<translation type="unfinished" />
</message>
<message>
<source>Click Add, or paste them into their table under Edit data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing matches the filter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Paste</source>
<translation type="unfinished" />
</message>
<message>
<source>Paste cells copied from a spreadsheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy all</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy the table with its headers, for a spreadsheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy</source>
<translation type="unfinished" />
</message>
<message>
<source>Cut</source>
<translation type="unfinished" />
</message>
<message>
<source>Clear cells</source>
<translation type="unfinished" />
</message>
<message>
<source>Duplicate rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Delete rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Add the missing {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Copied {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The clipboard holds no text.</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy some cells first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Pasted {1}, {2} of them new.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing was pasted.</source>
<translation type="unfinished" />
</message>
<message>
<source>edit {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>choose {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The column {1} is unknown.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename it, or leave it out.</source>
<translation type="unfinished" />
</message>
<message>
<source>A column has no header.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name it as this table does, or leave it out.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are more columns than fit here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Start further left, or copy fewer columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {1} rows; the limit is {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import…</source>
<translation type="unfinished" />
</message>
<message>
<source>From a CSV or XLSX file, whatever its columns are called</source>
<translation type="unfinished" />
</message>
<message>
<source>Imported {1} from {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import the hourly {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} the {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>import</source>
<translation type="unfinished" />
</message>
<message>
<source>remove</source>
<translation type="unfinished" />
</message>
<message>
<source>An hourly series, from CSV or XLSX</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns…</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a MATPOWER case</source>
<translation type="unfinished" />
</message>
<message>
<source>MATPOWER cases (*.m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Station from a template…</source>
<translation type="unfinished" />
</message>
<message>
<source>Single bus, ring, breaker-and-a-half and more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Station diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw the station; its events are derived.</source>
<translation type="unfinished" />
</message>
<message>
<source>Station event list</source>
<translation type="unfinished" />
</message>
<message>
<source>List the feeders and events by hand.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares study</source>
<translation type="unfinished" />
</message>
<message>
<source>How many spare units a converter station needs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Records study…</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rates from an outage log, CSV or XLSX.</source>
<translation type="unfinished" />
</message>
<message>
<source>Generation study</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether the units can meet the hourly load.</source>
<translation type="unfinished" />
</message>
<message>
<source>Composite study</source>
<translation type="unfinished" />
</message>
<message>
<source>Generation and transmission together.</source>
<translation type="unfinished" />
</message>
<message>
<source>Composite from MATPOWER…</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses, generators and branches from a case file.</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP {1}, Python {2}, PySide6 {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Your study is still open and unharmed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the details, and send them with a report of the fault.</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP met an error that it did not expect.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save details…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the details</source>
<translation type="unfinished" />
</message>
<message>
<source>Text file</source>
<translation type="unfinished" />
</message>
<message>
<source>The file was not saved.</source>
<translation type="unfinished" />
</message>
<message>
<source>System</source>
<translation type="unfinished" />
</message>
<message>
<source>Import &amp;units…</source>
<translation type="unfinished" />
</message>
<message>
<source>unit</source>
<translation type="unfinished" />
</message>
<message>
<source>units</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, {2} MW installed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tutorial</source>
<translation type="unfinished" />
</message>
<message>
<source>The window</source>
<translation type="unfinished" />
</message>
<message>
<source>Station study</source>
<translation type="unfinished" />
</message>
<message>
<source>Single-line diagrams</source>
<translation type="unfinished" />
</message>
<message>
<source>Records study</source>
<translation type="unfinished" />
</message>
<message>
<source>Files</source>
<translation type="unfinished" />
</message>
<message>
<source>Command line and Python</source>
<translation type="unfinished" />
</message>
<message>
<source>Cores and clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>Validation</source>
<translation type="unfinished" />
</message>
<message>
<source>Speed</source>
<translation type="unfinished" />
</message>
<message>
<source>Installing</source>
<translation type="unfinished" />
</message>
<message>
<source>Architecture</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP manual</source>
<translation type="unfinished" />
</message>
<message>
<source>Contents</source>
<translation type="unfinished" />
</message>
<message>
<source>Find on this page</source>
<translation type="unfinished" />
</message>
<message>
<source>Find</source>
<translation type="unfinished" />
</message>
<message>
<source>Back</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned types</source>
<translation type="unfinished" />
</message>
<message>
<source>Causes to keep</source>
<translation type="unfinished" />
</message>
<message>
<source>(no type)</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} rows: {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Send figures to another study</source>
<translation type="unfinished" />
</message>
<message>
<source>Exponential</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull</source>
<translation type="unfinished" />
</message>
<message>
<source>Optional: uses the rate per km</source>
<translation type="unfinished" />
</message>
<message>
<source>Receivers</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Figures of</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Repair time</source>
<translation type="unfinished" />
</message>
<message>
<source>For a &amp;length (km)</source>
<translation type="unfinished" />
</message>
<message>
<source>Send</source>
<translation type="unfinished" />
</message>
<message>
<source>Open…</source>
<translation type="unfinished" />
</message>
<message>
<source>All shown</source>
<translation type="unfinished" />
</message>
<message>
<source>A component's active rate is set.</source>
<translation type="unfinished" />
</message>
<message>
<source>Components and groups take a Weibull law's mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open the study that is to take them</source>
<translation type="unfinished" />
</message>
<message>
<source>The study that is to take the figures</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} has errors, or nothing that can take a failure rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull scale {1} h, shape {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>mean {1} h</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate {1} a year; repair: {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The figures were not sent.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix the errors in {1} first.</source>
<translation type="unfinished" />
</message>
<message>
<source>take figures from a log</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} took the figures of {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose an outage log</source>
<translation type="unfinished" />
</message>
<message>
<source>Send figures…</source>
<translation type="unfinished" />
</message>
<message>
<source>To events, components or groups of another study</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns and filters…</source>
<translation type="unfinished" />
</message>
<message>
<source>Another log…</source>
<translation type="unfinished" />
</message>
<message>
<source>Add as a pair</source>
<translation type="unfinished" />
</message>
<message>
<source>Double circuits</source>
<translation type="unfinished" />
</message>
<message>
<source>No log yet</source>
<translation type="unfinished" />
</message>
<message>
<source>Likely pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>No other assets tend to go out together</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} pair 1</source>
<translation type="unfinished" />
</message>
<message>
<source>add pair</source>
<translation type="unfinished" />
</message>
<message>
<source>Log</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns and &amp;filters…</source>
<translation type="unfinished" />
</message>
<message>
<source>Se&amp;nd figures to another study…</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} study</source>
<translation type="unfinished" />
</message>
<message>
<source>seed {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Warning</source>
<translation type="unfinished" />
</message>
<message>
<source>Inputs</source>
<translation type="unfinished" />
</message>
<message>
<source>Diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>These are the first {1} of {2} rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook holds them all.</source>
<translation type="unfinished" />
</message>
<message>
<source>None.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add two or more results: run, add, change something and run again; or add files.</source>
<translation type="unfinished" />
</message>
<message>
<source>Compare</source>
<translation type="unfinished" />
</message>
<message>
<source>Variants</source>
<translation type="unfinished" />
</message>
<message>
<source>The first is the base.</source>
<translation type="unfinished" />
</message>
<message>
<source>Double-click to rename.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add current result</source>
<translation type="unfinished" />
</message>
<message>
<source>Add files…</source>
<translation type="unfinished" />
</message>
<message>
<source>Make base</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no up-to-date result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Run the study first.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} was not added: a comparison holds {2} results.</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Studies to run and compare</source>
<translation type="unfinished" />
</message>
<message>
<source>Each result is compared with {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Close</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop</source>
<translation type="unfinished" />
</message>
<message>
<source>Calculating…</source>
<translation type="unfinished" />
</message>
<message>
<source>Stopped.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} picture</source>
<translation type="unfinished" />
</message>
<message>
<source>Export picture</source>
<translation type="unfinished" />
</message>
<message>
<source>Also each of the {1} alone ({2})</source>
<translation type="unfinished" />
</message>
<message>
<source>picture</source>
<translation type="unfinished" />
</message>
<message>
<source>pictures</source>
<translation type="unfinished" />
</message>
<message>
<source>Export report</source>
<translation type="unfinished" />
</message>
<message>
<source>PDF report</source>
<translation type="unfinished" />
</message>
<message>
<source>Export workbook</source>
<translation type="unfinished" />
</message>
<message>
<source>XLSX workbook</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the result</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP result</source>
<translation type="unfinished" />
</message>
<message>
<source>It holds the input as it was run, not as it is now.</source>
<translation type="unfinished" />
</message>
<message>
<source>The chart is on the clipboard.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save table</source>
<translation type="unfinished" />
</message>
<message>
<source>CSV table</source>
<translation type="unfinished" />
</message>
<message>
<source>This result is out of date: the input has changed since.</source>
<translation type="unfinished" />
</message>
<message>
<source>Saved {1}.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a folder for the {1}s</source>
<translation type="unfinished" />
</message>
<message>
<source>Replace {1}?</source>
<translation type="unfinished" />
</message>
<message>
<source>file</source>
<translation type="unfinished" />
</message>
<message>
<source>files</source>
<translation type="unfinished" />
</message>
<message>
<source>Replace</source>
<translation type="unfinished" />
</message>
<message>
<source>Writing {1}s…</source>
<translation type="unfinished" />
</message>
<message>
<source>Saved {1} of {2} in {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Report, full width</source>
<translation type="unfinished" />
</message>
<message>
<source>Report, low</source>
<translation type="unfinished" />
</message>
<message>
<source>Journal column</source>
<translation type="unfinished" />
</message>
<message>
<source>Slide, 16:9</source>
<translation type="unfinished" />
</message>
<message>
<source>PNG picture</source>
<translation type="unfinished" />
</message>
<message>
<source>SVG picture</source>
<translation type="unfinished" />
</message>
<message>
<source>Width</source>
<translation type="unfinished" />
</message>
<message>
<source>cm</source>
<translation type="unfinished" />
</message>
<message>
<source>Height</source>
<translation type="unfinished" />
</message>
<message>
<source>Resolution</source>
<translation type="unfinished" />
</message>
<message>
<source>dpi</source>
<translation type="unfinished" />
</message>
<message>
<source>Export all charts</source>
<translation type="unfinished" />
</message>
<message>
<source>Size</source>
<translation type="unfinished" />
</message>
<message>
<source>Custom</source>
<translation type="unfinished" />
</message>
<message>
<source>Format</source>
<translation type="unfinished" />
</message>
<message>
<source>Export…</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} × {2} pixels</source>
<translation type="unfinished" />
</message>
<message>
<source>The picture would be too large.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower the resolution or the size.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save CSV…</source>
<translation type="unfinished" />
</message>
<message>
<source>Chart</source>
<translation type="unfinished" />
</message>
<message>
<source>One</source>
<translation type="unfinished" />
</message>
<message>
<source>Keep only the name last clicked</source>
<translation type="unfinished" />
</message>
<message>
<source>Show the figures</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy chart</source>
<translation type="unfinished" />
</message>
<message>
<source>Only years with an outage</source>
<translation type="unfinished" />
</message>
<message>
<source>First {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>A chart shows up to {1}, one for each colour.</source>
<translation type="unfinished" />
</message>
<message>
<source>Convergence</source>
<translation type="unfinished" />
</message>
<message>
<source>Answer</source>
<translation type="unfinished" />
</message>
<message>
<source>This is a fault in SRAP ({1}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Your study is unharmed.</source>
<translation type="unfinished" />
</message>
<message>
<source>spare</source>
<translation type="unfinished" />
</message>
<message>
<source>spares</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>load shared</source>
<translation type="unfinished" />
</message>
<message>
<source>Block diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a group below to begin.</source>
<translation type="unfinished" />
</message>
<message>
<source>State diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>Pick a group to see its states.</source>
<translation type="unfinished" />
</message>
<message>
<source>U is the unavailability.</source>
<translation type="unfinished" />
</message>
<message>
<source>Deeper colour drives more of the station's.</source>
<translation type="unfinished" />
</message>
<message>
<source>States of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>nλ = {1}/yr, R = {2} h, r = {3} h</source>
<translation type="unfinished" />
</message>
<message>
<source>In brackets: units out of stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Waiting</source>
<translation type="unfinished" />
</message>
<message>
<source>Use the spares of &amp;least total cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Use the cheapest spares for the &amp;target</source>
<translation type="unfinished" />
</message>
<message>
<source>Station</source>
<translation type="unfinished" />
</message>
<message>
<source>change spares</source>
<translation type="unfinished" />
</message>
<message>
<source>Single-line diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>Fdr</source>
<translation type="unfinished" />
</message>
<message>
<source>move {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>tidy up</source>
<translation type="unfinished" />
</message>
<message>
<source>change {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>That wire would join both ends of {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Connect it elsewhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cancel</source>
<translation type="unfinished" />
</message>
<message>
<source>Derive</source>
<translation type="unfinished" />
</message>
<message>
<source>Derived events</source>
<translation type="unfinished" />
</message>
<message>
<source>Right after</source>
<translation type="unfinished" />
</message>
<message>
<source>After switching</source>
<translation type="unfinished" />
</message>
<message>
<source>Pick an event to see what it does.</source>
<translation type="unfinished" />
</message>
<message>
<source>What happens</source>
<translation type="unfinished" />
</message>
<message>
<source>Table…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save as text…</source>
<translation type="unfinished" />
</message>
<message>
<source>Deriving the events…</source>
<translation type="unfinished" />
</message>
<message>
<source>Cancelled.</source>
<translation type="unfinished" />
</message>
<message>
<source>and {1} hand-written</source>
<translation type="unfinished" />
</message>
<message>
<source>derived event</source>
<translation type="unfinished" />
</message>
<message>
<source>derived events</source>
<translation type="unfinished" />
</message>
<message>
<source>already out</source>
<translation type="unfinished" />
</message>
<message>
<source>after switching</source>
<translation type="unfinished" />
</message>
<message>
<source>right after the event</source>
<translation type="unfinished" />
</message>
<message>
<source>Faulted, or out</source>
<translation type="unfinished" />
</message>
<message>
<source>Operated</source>
<translation type="unfinished" />
</message>
<message>
<source>Without supply</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}Annual LOLF and LODL of each feeder</source>
<translation type="unfinished" />
</message>
<message>
<source>Source</source>
<translation type="unfinished" />
</message>
<message>
<source>Line</source>
<translation type="unfinished" />
</message>
<message>
<source>Bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Breaker</source>
<translation type="unfinished" />
</message>
<message>
<source>Disconnector</source>
<translation type="unfinished" />
</message>
<message>
<source>Fuse</source>
<translation type="unfinished" />
</message>
<message>
<source>Transformer</source>
<translation type="unfinished" />
</message>
<message>
<source>Load</source>
<translation type="unfinished" />
</message>
<message>
<source>Pick a symbol above and click here to place it, or start from a template under New.</source>
<translation type="unfinished" />
</message>
<message>
<source>Properties</source>
<translation type="unfinished" />
</message>
<message>
<source>Events</source>
<translation type="unfinished" />
</message>
<message>
<source>Results</source>
<translation type="unfinished" />
</message>
<message>
<source>Maintenance time Disconnector 1/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>Rotate</source>
<translation type="unfinished" />
</message>
<message>
<source>Backspace</source>
<translation type="unfinished" />
</message>
<message>
<source>Zoom in</source>
<translation type="unfinished" />
</message>
<message>
<source>Zoom out</source>
<translation type="unfinished" />
</message>
<message>
<source>Fit</source>
<translation type="unfinished" />
</message>
<message>
<source>Tidy</source>
<translation type="unfinished" />
</message>
<message>
<source>Select all</source>
<translation type="unfinished" />
</message>
<message>
<source>Select next</source>
<translation type="unfinished" />
</message>
<message>
<source>Select previous</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix the errors on the Data tab to see the diagram.</source>
<translation type="unfinished" />
</message>
<message>
<source>It holds the events alone: no diagram, loads, customers or settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Feeders with no supply are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the events</source>
<translation type="unfinished" />
</message>
<message>
<source>Station text file</source>
<translation type="unfinished" />
</message>
<message>
<source>Pick a symbol above and click to place it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hold Shift to place several.</source>
<translation type="unfinished" />
</message>
<message>
<source>Drag from an end to another end, a wire or a bus to connect them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Click a wire and press Delete to part them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Click or drag a box to select.</source>
<translation type="unfinished" />
</message>
<message>
<source>R rotates, and the arrow keys move.</source>
<translation type="unfinished" />
</message>
<message>
<source>The wheel zooms, and the right button pans.</source>
<translation type="unfinished" />
</message>
<message>
<source>Drawing</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} selected.</source>
<translation type="unfinished" />
</message>
<message>
<source>symbol</source>
<translation type="unfinished" />
</message>
<message>
<source>symbols</source>
<translation type="unfinished" />
</message>
<message>
<source>A change applies to all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Not changed: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Each component's share of the chosen index.</source>
<translation type="unfinished" />
</message>
<message>
<source>An event with two causes gives half to each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Index</source>
<translation type="unfinished" />
</message>
<message>
<source>Feeder</source>
<translation type="unfinished" />
</message>
<message>
<source>Run the study (F5) to see its figures on the diagram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Default equipment data</source>
<translation type="unfinished" />
</message>
<message>
<source>Kind</source>
<translation type="unfinished" />
</message>
<message>
<source>Figure</source>
<translation type="unfinished" />
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Templates and newly placed components start with these figures.</source>
<translation type="unfinished" />
</message>
<message>
<source>Existing components keep theirs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair distribution</source>
<translation type="unfinished" />
</message>
<message>
<source>Exponential needs only the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull can follow recorded repair times more closely.</source>
<translation type="unfinished" />
</message>
<message>
<source>Below 1 the times spread widely; 1 is exponential; above 1 they gather near the scale.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean switching time</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a shape, or choose exponential repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull scale</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean repair time</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair time (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>The repair time's distribution appears here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean {1} h</source>
<translation type="unfinished" />
</message>
<message>
<source>90% within {1} h</source>
<translation type="unfinished" />
</message>
<message>
<source>Sensitivity</source>
<translation type="unfinished" />
</message>
<message>
<source>Component or event</source>
<translation type="unfinished" />
</message>
<message>
<source>Vary</source>
<translation type="unfinished" />
</message>
<message>
<source>This must be above the start.</source>
<translation type="unfinished" />
</message>
<message>
<source>New station from a template</source>
<translation type="unfinished" />
</message>
<message>
<source>Arrangement</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Incoming lines</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Transformer feeders</source>
<translation type="unfinished" />
</message>
<message>
<source>Equipment data…</source>
<translation type="unfinished" />
</message>
<message>
<source>Some of the default equipment data is illustrative.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check it before you rely on a result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Se&amp;nsitivity…</source>
<translation type="unfinished" />
</message>
<message>
<source>Default &amp;equipment data…</source>
<translation type="unfinished" />
</message>
<message>
<source>vary a figure</source>
<translation type="unfinished" />
</message>
<message>
<source>Filter {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliability studies for power systems</source>
<translation type="unfinished" />
</message>
<message>
<source>The five studies follow these papers.</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;New</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Open…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Save</source>
<translation type="unfinished" />
</message>
<message>
<source>Save &amp;as…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Close study</source>
<translation type="unfinished" />
</message>
<message>
<source>Edit &amp;data…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Run</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Stop</source>
<translation type="unfinished" />
</message>
<message>
<source>This &amp;chart as PNG or SVG…</source>
<translation type="unfinished" />
</message>
<message>
<source>C&amp;opy this chart</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;All charts as PNG or SVG…</source>
<translation type="unfinished" />
</message>
<message>
<source>This &amp;table as CSV…</source>
<translation type="unfinished" />
</message>
<message>
<source>All ta&amp;bles as CSV…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Export</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Report as PDF…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Workbook as XLSX…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the resul&amp;t…</source>
<translation type="unfinished" />
</message>
<message>
<source>Open &amp;recent</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Compare…</source>
<translation type="unfinished" />
</message>
<message>
<source>Keep this result, and set it beside others (Ctrl+K)</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Study</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;View</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Manual</source>
<translation type="unfinished" />
</message>
<message>
<source>Open e&amp;xample</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Quit</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;File</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Undo</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Edit</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Theme</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Language</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Help</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Tutorial</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;About SRAP</source>
<translation type="unfinished" />
</message>
<message>
<source>About SRAP</source>
<translation type="unfinished" />
</message>
<message>
<source>Toolbar</source>
<translation type="unfinished" />
</message>
<message>
<source>The language changes when SRAP is next started.</source>
<translation type="unfinished" />
</message>
<message>
<source>Errors</source>
<translation type="unfinished" />
</message>
<message>
<source>Edit in forms…</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} study, TOML</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} to fix; see the marked lines.</source>
<translation type="unfinished" />
</message>
<message>
<source>error</source>
<translation type="unfinished" />
</message>
<message>
<source>errors</source>
<translation type="unfinished" />
</message>
<message>
<source>Save as TOML…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save without them</source>
<translation type="unfinished" />
</message>
<message>
<source>Untitled</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a study</source>
<translation type="unfinished" />
</message>
<message>
<source>The file cannot be opened.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the changes to {1}?</source>
<translation type="unfinished" />
</message>
<message>
<source>They will be lost otherwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save</source>
<translation type="unfinished" />
</message>
<message>
<source>TOML study</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the study</source>
<translation type="unfinished" />
</message>
<message>
<source>The study was not saved.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix this first, or undo it: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>It cannot hold {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A TOML study holds everything.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} Fix the marked lines to save it as one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is in the text format.</source>
<translation type="unfinished" />
</message>
<message>
<source>Another program has changed {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Saving replaces its changes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save as…</source>
<translation type="unfinished" />
</message>
<message>
<source>Saved {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>copy the example's data</source>
<translation type="unfinished" />
</message>
<message>
<source>Reload</source>
<translation type="unfinished" />
</message>
<message>
<source>Undo brings back what you have here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Another program has changed this study's file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Control variables</source>
<translation type="unfinished" />
</message>
<message>
<source>control variables</source>
<translation type="unfinished" />
</message>
<message>
<source>New &amp;window</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP was ended before they were saved.</source>
<translation type="unfinished" />
</message>
<message>
<source>The copy is from {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recover the changes to {1}?</source>
<translation type="unfinished" />
</message>
<message>
<source>Recover</source>
<translation type="unfinished" />
</message>
<message>
<source>Press F5 to run the study.</source>
<translation type="unfinished" />
</message>
<message>
<source>No copy for recovery is being kept.</source>
<translation type="unfinished" />
</message>
<message>
<source>new for each run</source>
<translation type="unfinished" />
</message>
<message>
<source>all {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>this computer</source>
<translation type="unfinished" />
</message>
<message>
<source>Run</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix the errors in the text to change these.</source>
<translation type="unfinished" />
</message>
<message>
<source>Restore defaults</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LODL range 5,000,000,000 1/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>restore defaults</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a file…</source>
<translation type="unfinished" />
</message>
<message>
<source>Or drop a study anywhere on this window.</source>
<translation type="unfinished" />
</message>
<message>
<source>Examples</source>
<translation type="unfinished" />
</message>
<message>
<source>New</source>
<translation type="unfinished" />
</message>
<message>
<source>Open</source>
<translation type="unfinished" />
</message>
<message>
<source>Input file</source>
<translation type="unfinished" />
</message>
<message>
<source>Data</source>
<translation type="unfinished" />
</message>
<message>
<source>edit in forms</source>
<translation type="unfinished" />
</message>
<message>
<source>edit data</source>
<translation type="unfinished" />
</message>
<message>
<source>The study is now shown as TOML, as the text format cannot hold all of it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The edited table is now inside the study; {1} is unchanged.</source>
<translation type="unfinished" />
</message>
<message>
<source>Working…</source>
<translation type="unfinished" />
</message>
<message>
<source>Preparing…</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix this to {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix the marked control variable to {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study is not ready.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix the marked lines to {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run ended before it had a result.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run failed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Out of date: the input has changed since this run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Press F5 to run again.</source>
<translation type="unfinished" />
</message>
<message>
<source>These results wait for the input to be complete.</source>
<translation type="unfinished" />
</message>
<message>
<source>The results shown are from before this.</source>
<translation type="unfinished" />
</message>
<message>
<source>… and {1} more; hover here to read them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only beyond the peak</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the curve that the indices are read from.</source>
<translation type="unfinished" />
</message>
<message>
<source>Limiting branches</source>
<translation type="unfinished" />
</message>
<message>
<source>Marks the branches behind a tenth or more of the network's part.</source>
<translation type="unfinished" />
</message>
<message>
<source>buses</source>
<translation type="unfinished" />
</message>
<message>
<source>bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the system's EDNS</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} by bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load duration curve</source>
<translation type="unfinished" />
</message>
<message>
<source>Map</source>
<translation type="unfinished" />
</message>
<message>
<source>Convergence of {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated states</source>
<translation type="unfinished" />
</message>
<message>
<source>Bands are 95.4% intervals</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load</source>
<translation type="unfinished" />
</message>
<message>
<source>What-if</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, what-if</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: above {2} MW for {3} of the time</source>
<translation type="unfinished" />
</message>
<message>
<source>Shortfall at peak load, convolved with the load duration curve (Moon et al.)</source>
<translation type="unfinished" />
</message>
<message>
<source>Beyond the peak of {1} MW: LOLP {2}, EDNS {3} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load beyond the peak (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the time above it</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load duration curve: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} worst of {2} load buses</source>
<translation type="unfinished" />
</message>
<message>
<source>Bus {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses by {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Bus {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>What-if less base case</source>
<translation type="unfinished" />
</message>
<message>
<source>95.4% interval</source>
<translation type="unfinished" />
</message>
<message>
<source>What if {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Change in {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The system's {1} changes by {2} {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Limiting branch</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLP below {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} to {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Above {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>No load</source>
<translation type="unfinished" />
</message>
<message>
<source>Bus {1}: LOLP {2} ± {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses by LOLP zone</source>
<translation type="unfinished" />
</message>
<message>
<source>Composite</source>
<translation type="unfinished" />
</message>
<message>
<source>state</source>
<translation type="unfinished" />
</message>
<message>
<source>states</source>
<translation type="unfinished" />
</message>
<message>
<source>The series is 0 throughout, so it has no shape.</source>
<translation type="unfinished" />
</message>
<message>
<source>In MATPOWER, load the case and write it out with savecase.</source>
<translation type="unfinished" />
</message>
<message>
<source>Forced outage rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Of every generator.</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate</source>
<translation type="unfinished" />
</message>
<message>
<source>1/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>Of every branch.</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair time</source>
<translation type="unfinished" />
</message>
<message>
<source>mpc.{1} is never closed.</source>
<translation type="unfinished" />
</message>
<message>
<source>End it with "{1};".</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no matrix mpc.{1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a case of version 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>mpc.{1} has over {2} rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reduce the case.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a plain number.</source>
<translation type="unfinished" />
</message>
<message>
<source>This row of mpc.{1} has {2}, not {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Complete it.</source>
<translation type="unfinished" />
</message>
<message>
<source>column</source>
<translation type="unfinished" />
</message>
<message>
<source>columns</source>
<translation type="unfinished" />
</message>
<message>
<source>mpc.baseMVA is not a number above 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like mpc.baseMVA = 100;</source>
<translation type="unfinished" />
</message>
<message>
<source>The file changes mpc.{1} by code, which SRAP never runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: {2}/yr for {3} h</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out of the MATPOWER case: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Default outage data</source>
<translation type="unfinished" />
</message>
<message>
<source>Weight</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} Load of less weight is shed first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its place on the map, if all buses have one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean length of an outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name</source>
<translation type="unfinished" />
</message>
<message>
<source>Such as Residential.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is multiplied by the bus's weight.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each bus a name or number of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak load</source>
<translation type="unfinished" />
</message>
<message>
<source>A negative load feeds in, and can be curtailed.</source>
<translation type="unfinished" />
</message>
<message>
<source>The importance of its load.</source>
<translation type="unfinished" />
</message>
<message>
<source>Class shares</source>
<translation type="unfinished" />
</message>
<message>
<source>Of each load class in their order, such as 0.4, 0.3, 0.3.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each generator a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where it is connected.</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>It can run anywhere from 0 to this.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each circuit a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>From</source>
<translation type="unfinished" />
</message>
<message>
<source>The bus at one end.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bus at the other end.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reactance</source>
<translation type="unfinished" />
</message>
<message>
<source>pu</source>
<translation type="unfinished" />
</message>
<message>
<source>On a base of 100 MVA.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rating</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for no limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of this circuit alone; 0 if it never fails.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tap ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>It multiplies the reactance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Phase shift</source>
<translation type="unfinished" />
</message>
<message>
<source>Positive for a delay.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each common mode a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Branches</source>
<translation type="unfinished" />
</message>
<message>
<source>The circuits that go out together.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the common outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>An hourly series, of which only the shape is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Generators</source>
<translation type="unfinished" />
</message>
<message>
<source>generator</source>
<translation type="unfinished" />
</message>
<message>
<source>generators</source>
<translation type="unfinished" />
</message>
<message>
<source>branch</source>
<translation type="unfinished" />
</message>
<message>
<source>branches</source>
<translation type="unfinished" />
</message>
<message>
<source>Common modes</source>
<translation type="unfinished" />
</message>
<message>
<source>common mode</source>
<translation type="unfinished" />
</message>
<message>
<source>common modes</source>
<translation type="unfinished" />
</message>
<message>
<source>Load classes</source>
<translation type="unfinished" />
</message>
<message>
<source>load class</source>
<translation type="unfinished" />
</message>
<message>
<source>load classes</source>
<translation type="unfinished" />
</message>
<message>
<source>Load columns</source>
<translation type="unfinished" />
</message>
<message>
<source>Both ends are at one bus.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name another.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the two or more circuits that go out together.</source>
<translation type="unfinished" />
</message>
<message>
<source>The high zone must not begin below the low one.</source>
<translation type="unfinished" />
</message>
<message>
<source>setting {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The study has no load.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a bus that has some.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study has no generating capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a generator.</source>
<translation type="unfinished" />
</message>
<message>
<source>The hourly model needs a series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import one, or write load = "load.csv".</source>
<translation type="unfinished" />
</message>
<message>
<source>Give names from the list of branches.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no branch {1} for the what-if.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>To rerate, give both the branches and their new rating.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} ({2}) stands for {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import or type your own.</source>
<translation type="unfinished" />
</message>
<message>
<source>No class shares are given for bus {1}, so its load has a class weight of 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>The name "{1}" stands for the whole grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename this bus.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {1} for {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give one for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>share</source>
<translation type="unfinished" />
</message>
<message>
<source>shares</source>
<translation type="unfinished" />
</message>
<message>
<source>The shares add up to {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Make them add up to 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>a phase shifter that breaks a limit whatever is shed</source>
<translation type="unfinished" />
</message>
<message>
<source>a singular basis</source>
<translation type="unfinished" />
</message>
<message>
<source>the sharing rule did not settle</source>
<translation type="unfinished" />
</message>
<message>
<source>rated {1} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>are</source>
<translation type="unfinished" />
</message>
<message>
<source>is</source>
<translation type="unfinished" />
</message>
<message>
<source>Indices</source>
<translation type="unfinished" />
</message>
<message>
<source>Ranking</source>
<translation type="unfinished" />
</message>
<message>
<source>CMELDC indices</source>
<translation type="unfinished" />
</message>
<message>
<source>Causes</source>
<translation type="unfinished" />
</message>
<message>
<source>The intact grid</source>
<translation type="unfinished" />
</message>
<message>
<source>With nothing else out, the what-if</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} cannot be solved: it has {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the reactances, shifts and limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is in {2} islands.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each balances by itself.</source>
<translation type="unfinished" />
</message>
<message>
<source>the rating of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>the angle limit</source>
<translation type="unfinished" />
</message>
<message>
<source>lack of generation</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} already sheds {2} MW at peak load, at bus {3}, through {4}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} for {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} could not be solved ({2}).</source>
<translation type="unfinished" />
</message>
<message>
<source>They are left out of every figure, and may well be ones that shed load.</source>
<translation type="unfinished" />
</message>
<message>
<source>sample</source>
<translation type="unfinished" />
</message>
<message>
<source>samples</source>
<translation type="unfinished" />
</message>
<message>
<source>In {1} the shedding is least, but not shared pro rata between buses.</source>
<translation type="unfinished" />
</message>
<message>
<source>No state that sheds load was drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sample more states, or raise the loads.</source>
<translation type="unfinished" />
</message>
<message>
<source>Load model</source>
<translation type="unfinished" />
</message>
<message>
<source>Always at peak</source>
<translation type="unfinished" />
</message>
<message>
<source>Linear</source>
<translation type="unfinished" />
</message>
<message>
<source>Hourly series</source>
<translation type="unfinished" />
</message>
<message>
<source>The buses' peak loads all year; a straight duration curve; or the shape of the hourly series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Linear, down to</source>
<translation type="unfinished" />
</message>
<message>
<source>The least load of the linear model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Loads</source>
<translation type="unfinished" />
</message>
<message>
<source>Scales every load.</source>
<translation type="unfinished" />
</message>
<message>
<source>Ratings</source>
<translation type="unfinished" />
</message>
<message>
<source>Network</source>
<translation type="unfinished" />
</message>
<message>
<source>Scales every branch's rating.</source>
<translation type="unfinished" />
</message>
<message>
<source>Angle limit</source>
<translation type="unfinished" />
</message>
<message>
<source>rad</source>
<translation type="unfinished" />
</message>
<message>
<source>The width of one band that must hold all bus angles.</source>
<translation type="unfinished" />
</message>
<message>
<source>Take out</source>
<translation type="unfinished" />
</message>
<message>
<source>What if</source>
<translation type="unfinished" />
</message>
<message>
<source>Branches to take out in a second case, which is run on the same states.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rerate</source>
<translation type="unfinished" />
</message>
<message>
<source>Branches that have the new rating in the second case.</source>
<translation type="unfinished" />
</message>
<message>
<source>New rating</source>
<translation type="unfinished" />
</message>
<message>
<source>It is not scaled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most states</source>
<translation type="unfinished" />
</message>
<message>
<source>Stopping</source>
<translation type="unfinished" />
</message>
<message>
<source>The run ends after this many samples, even if the allowed error is not reached.</source>
<translation type="unfinished" />
</message>
<message>
<source>Allowed error</source>
<translation type="unfinished" />
</message>
<message>
<source>The run ends once the system's EDNS is known this closely, at 95.4% confidence.</source>
<translation type="unfinished" />
</message>
<message>
<source>0 runs to the limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Low zone, below</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLP zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses below this LOLP are the low zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>High zone, above</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses above this LOLP are the high zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of ({2})</source>
<translation type="unfinished" />
</message>
<message>
<source>an answer that does not check</source>
<translation type="unfinished" />
</message>
<message>
<source>Figures are given ± one standard error; two of them make the 95.4% interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>By the method of Moon et al.: each bus's shortfall at peak load is added to its load, and the indices are read from that curve beyond the peak.</source>
<translation type="unfinished" />
</message>
<message>
<source>They approximate the Indices, which hold at the load levels that occur.</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>Indices from the CMELDC</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak load (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLP zone</source>
<translation type="unfinished" />
</message>
<message>
<source>System and buses</source>
<translation type="unfinished" />
</message>
<message>
<source>Cause</source>
<translation type="unfinished" />
</message>
<message>
<source>Lack of generation</source>
<translation type="unfinished" />
</message>
<message>
<source>The network</source>
<translation type="unfinished" />
</message>
<message>
<source>Lack of generation is what would be shed with no network limits, calculated without sampling</source>
<translation type="unfinished" />
</message>
<message>
<source>in steps of {1} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>The network's part is the rest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Generation or network</source>
<translation type="unfinished" />
</message>
<message>
<source>Generators out</source>
<translation type="unfinished" />
</message>
<message>
<source>Branches out</source>
<translation type="unfinished" />
</message>
<message>
<source>Probability</source>
<translation type="unfinished" />
</message>
<message>
<source>Shed at peak (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>By the network</source>
<translation type="unfinished" />
</message>
<message>
<source>Buses shed</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the states drawn, those that add most to EDNS, and most to the network's part.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their figures are exact.</source>
<translation type="unfinished" />
</message>
<message>
<source>States that shed the most</source>
<translation type="unfinished" />
</message>
<message>
<source>Branch</source>
<translation type="unfinished" />
</message>
<message>
<source>Rating (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Intact flow (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>At peak load, with generators loaded pro rata and no limits.</source>
<translation type="unfinished" />
</message>
<message>
<source>EDNS at its rating (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>EDNS while out (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>The network's part of EDNS in the states where the branch's rating forces shedding at peak load, and in those where it is out.</source>
<translation type="unfinished" />
</message>
<message>
<source>A state counts for each such branch.</source>
<translation type="unfinished" />
</message>
<message>
<source>Branches behind the shedding</source>
<translation type="unfinished" />
</message>
<message>
<source>Base case</source>
<translation type="unfinished" />
</message>
<message>
<source>Difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Verdict</source>
<translation type="unfinished" />
</message>
<message>
<source>Both cases were solved on the same states, so a difference is known more closely than either figure.</source>
<translation type="unfinished" />
</message>
<message>
<source>Load above it</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load above it</source>
<translation type="unfinished" />
</message>
<message>
<source>In the what-if</source>
<translation type="unfinished" />
</message>
<message>
<source>Power (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective load duration curves</source>
<translation type="unfinished" />
</message>
<message>
<source>reactances that cancel out</source>
<translation type="unfinished" />
</message>
<message>
<source>the study's own rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Log scale</source>
<translation type="unfinished" />
</message>
<message>
<source>Shows rare values that a linear scale hides.</source>
<translation type="unfinished" />
</message>
<message>
<source>Error reached</source>
<translation type="unfinished" />
</message>
<message>
<source>Allowed: {1}%</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated {1}s</source>
<translation type="unfinished" />
</message>
<message>
<source>Relative error at 95.4% confidence (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>scheduler {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>It does not answer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the address, and that "dask scheduler" is running there.</source>
<translation type="unfinished" />
</message>
<message>
<source>This cannot be used ({1}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Give an address like tcp://host:8786.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has no workers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Start some with "dask worker {1}".</source>
<translation type="unfinished" />
</message>
<message>
<source>This is SRAP {1}, but {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Install the same version everywhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>Workers died again and again on one batch.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give them more memory.</source>
<translation type="unfinished" />
</message>
<message>
<source>The connection was lost.</source>
<translation type="unfinished" />
</message>
<message>
<source>Start the scheduler again, and then the run.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} has {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>within sampling error</source>
<translation type="unfinished" />
</message>
<message>
<source>Each result is compared with the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>A difference under two standard errors is within sampling error.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is nothing to compare.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give results by name, such as {'Ring': ring, 'Single': single}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Variant</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Comparison</source>
<translation type="unfinished" />
</message>
<message>
<source>Items</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} compared</source>
<translation type="unfinished" />
</message>
<message>
<source>≈ marks a difference from {1} that is within sampling error</source>
<translation type="unfinished" />
</message>
<message>
<source>Seed</source>
<translation type="unfinished" />
</message>
<message>
<source>The same seed gives the same result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave it empty to draw a new one for each run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Workers</source>
<translation type="unfinished" />
</message>
<message>
<source>The cores that share the work.</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>The address of a Dask scheduler, such as tcp://host:8786.</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for this computer.</source>
<translation type="unfinished" />
</message>
<message>
<source>error {1}%</source>
<translation type="unfinished" />
</message>
<message>
<source>error not yet known</source>
<translation type="unfinished" />
</message>
<message>
<source>about {1} left</source>
<translation type="unfinished" />
</message>
<message>
<source>an error of {1}%</source>
<translation type="unfinished" />
</message>
<message>
<source>the error still unknown</source>
<translation type="unfinished" />
</message>
<message>
<source>(allowed: {1}%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Converged after {1}, with {2}{3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reached the limit of {1}, with {2}{3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial result: stopped after {1}, with {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Error (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Error</source>
<translation type="unfinished" />
</message>
<message>
<source>A value is needed.</source>
<translation type="unfinished" />
</message>
<message>
<source>true or false</source>
<translation type="unfinished" />
</message>
<message>
<source>Give from 1 to {1} numbers, parted by commas.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a number.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like 12, 0.025 or 1e-4.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a finite number.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a number {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is out of range.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is too small to calculate with.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give at least {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} has a fraction.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a whole number.</source>
<translation type="unfinished" />
</message>
<message>
<source>above 0</source>
<translation type="unfinished" />
</message>
<message>
<source>of {1} or more</source>
<translation type="unfinished" />
</message>
<message>
<source>above 0 and up to {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>from {1} to {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Source of data</source>
<translation type="unfinished" />
</message>
<message>
<source>Where these figures come from.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not allowed.{2} Use {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not text.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put it in double quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} holds a control character.</source>
<translation type="unfinished" />
</message>
<message>
<source>Type it again.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is too long.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use at most {1} characters.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean time to failure.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean time to repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of the time on full outage: 0.02, not 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>MTTF and MTTR together overrule it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give MTTF and MTTR, or a forced outage rate; 0 if it never fails.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} ({2} against {3})</source>
<translation type="unfinished" />
</message>
<message>
<source>The forced outage rate disagrees with MTTR / (MTTF + MTTR) for {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The times are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns</source>
<translation type="unfinished" />
</message>
<message>
<source>The columns to add up, in MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook's sheet.</source>
<translation type="unfinished" />
</message>
<message>
<source>The row of the columns' names.</source>
<translation type="unfinished" />
</message>
<message>
<source>Study</source>
<translation type="unfinished" />
</message>
<message>
<source>SRAP version</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Outcome</source>
<translation type="unfinished" />
</message>
<message>
<source>Item</source>
<translation type="unfinished" />
</message>
<message>
<source>Setting</source>
<translation type="unfinished" />
</message>
<message>
<source>Key</source>
<translation type="unfinished" />
</message>
<message>
<source>Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Batch</source>
<translation type="unfinished" />
</message>
<message>
<source>A cluster needs Dask, which is not installed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Connecting to the cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like 12, 0.025 or 1e-4, without a unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The unit {1} is unknown.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use min, h, days, weeks, months or years.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} could mean {2} or {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write the one that you mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} min</source>
<translation type="unfinished" />
</message>
<message>
<source>line {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>… and {1} more.</source>
<translation type="unfinished" />
</message>
<message>
<source>and {1} more</source>
<translation type="unfinished" />
</message>
<message>
<source>Did you mean {1}?</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no index {1} for {2}.{3}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} Seed {2}, {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} simulated {2}s, seed {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>PARTIAL RESULT: stopped early</source>
<translation type="unfinished" />
</message>
<message>
<source>Shown above the results and on the charts.</source>
<translation type="unfinished" />
</message>
<message>
<source>nothing yet</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a set of fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write them as key = value.</source>
<translation type="unfinished" />
</message>
<message>
<source>This field is missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename or remove one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use one of: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The key {1} is unknown.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>The key {1} is given twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>Split the study.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not a table.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write {1}, or the name of a CSV or XLSX file.</source>
<translation type="unfinished" />
</message>
<message>
<source>The rows from here on were not checked.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fix those above first.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is listed twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add it there, or {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>names</source>
<translation type="unfinished" />
</message>
<message>
<source>take it off this list</source>
<translation type="unfinished" />
</message>
<message>
<source>name another</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not among the {2}.{3}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not in the list "{2}".</source>
<translation type="unfinished" />
</message>
<message>
<source>Add it there, or take it off this list.</source>
<translation type="unfinished" />
</message>
<message>
<source>This list repeats a name or holds one that is not allowed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check it.</source>
<translation type="unfinished" />
</message>
<message>
<source>none drawn</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulated figure ± one standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Calculated without sampling.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing named {1} can take a failure rate.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>day, month, year</source>
<translation type="unfinished" />
</message>
<message>
<source>month, day, year</source>
<translation type="unfinished" />
</message>
<message>
<source>year, month, day</source>
<translation type="unfinished" />
</message>
<message>
<source>as {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} cannot be read{2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like 2024-03-31 14:05.</source>
<translation type="unfinished" />
</message>
<message>
<source>as a date</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} cannot be read as a time of day.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like 14:05.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} or {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} and {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} are not in the same order: it could be {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} could be {2}, and no row settles it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not between {2} and {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A cell in row {1} opens a quote (") and never closes it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Close or remove the quote.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook unpacks to over 1 GB.</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy the table into a workbook of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook cannot be read ({1}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Save it again as XLSX without a password, or as CSV.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, sheet {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, row {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} stands under no header.</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove it, or put a cell that holds commas in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>No header row was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put the column names above the data: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sheets {1} all look like this table.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name the right one {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove it, or use one of: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The column {1} stands twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>The column {1} is missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook has no sheet {1}.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>setting sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {1} is empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the row</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose one</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} with the columns' names.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file has no column {1}.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>columns, {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Type, to leave some out</source>
<translation type="unfinished" />
</message>
<message>
<source>No column was found for: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose one for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>row {1}, column {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>No row is left.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the header row and the types kept.</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out by type: {1} ({2}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Repeated names were numbered: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a field.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>hour</source>
<translation type="unfinished" />
</message>
<message>
<source>hours</source>
<translation type="unfinished" />
</message>
<message>
<source>({1} years)</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, peak {2} MW, mean {3} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>row {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>No column of figures was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put one under the header {1}_mw, or name the columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file seems to begin with figures.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put a header such as {1}_mw above them.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {1} hours.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give from 1 to {1}, one in each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put a number with a comma in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Further faults are not listed.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} is the sum of the columns {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name them in {1}_layout to confirm.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cell is empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a figure for every hour.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a column of figures in MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a figure from {1} to {2} MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>By its column {1}, the {2} has several rows to the hour, but each row is taken as one hour.</source>
<translation type="unfinished" />
</message>
<message>
<source>Average it over hours first.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not a text file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a study saved as TOML or in the station text format.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is a folder.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a file inside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file cannot be read: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check its name, its folder and your rights to it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is larger than the limit of {1} MB.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check that it is the right one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file's encoding is damaged or unknown.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save it again as UTF-8.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file is UTF-8, except for a damaged character here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Type it again, and save as UTF-8.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file does not say its encoding, and was read as {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>If names look wrong, save it as UTF-8.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is read-only</source>
<translation type="unfinished" />
</message>
<message>
<source>It is not a file</source>
<translation type="unfinished" />
</message>
<message>
<source>The file</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} could not be written: {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose another place, or close any program that holds it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Replace the curly quotes with straight ones (").</source>
<translation type="unfinished" />
</message>
<message>
<source>Write numbers with a decimal point and no thousands separators.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write a digit on both sides of the decimal point.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put text in double quotes (").</source>
<translation type="unfinished" />
</message>
<message>
<source>Look for a missing comma, quote or bracket here or on the line before.</source>
<translation type="unfinished" />
</message>
<message>
<source>A key is given twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not valid TOML: {1}{2} at column {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file nests too deeply or holds an endless number.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check that it is a study file.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file has format {1}, and SRAP {2} reads format {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use a newer SRAP.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file's format is not given.</source>
<translation type="unfinished" />
</message>
<message>
<source>Begin it with: format = {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The kind of study is not given.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add, near the top: study = "{1}"</source>
<translation type="unfinished" />
</message>
<message>
<source>This version has: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study {1} is unknown.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Probability of an outage of X or more</source>
<translation type="unfinished" />
</message>
<message>
<source>Frequency of an outage of X or more (1/h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity outage X (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Hourly load</source>
<translation type="unfinished" />
</message>
<message>
<source>Duration curve</source>
<translation type="unfinished" />
</message>
<message>
<source>fit's deviation</source>
<translation type="unfinished" />
</message>
<message>
<source>By week and hour</source>
<translation type="unfinished" />
</message>
<message>
<source>Against peak load</source>
<translation type="unfinished" />
</message>
<message>
<source>or more for {1}% of the time</source>
<translation type="unfinished" />
</message>
<message>
<source>in hour {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Installed capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity less maintenance</source>
<translation type="unfinished" />
</message>
<message>
<source>Load duration curve</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the time (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Hour</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak {1} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} GWh a year</source>
<translation type="unfinished" />
</message>
<message>
<source>installed {1} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, {2} terms</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} MW or more: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted at {1} MW: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Least margin</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity outage table: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted less exact (% of exact)</source>
<translation type="unfinished" />
</message>
<message>
<source>Deviation of the fit: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Week {1}, hour ending {2}: {3} h/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>Greatest in week {1}, hour ending {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated, with storage</source>
<translation type="unfinished" />
</message>
<message>
<source>Risk by week and hour</source>
<translation type="unfinished" />
</message>
<message>
<source>Week</source>
<translation type="unfinished" />
</message>
<message>
<source>Hour ending</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact, without storage</source>
<translation type="unfinished" />
</message>
<message>
<source>This study</source>
<translation type="unfinished" />
</message>
<message>
<source>Target: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>At the target</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLE against peak load</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated, with its 95.4% interval</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated years</source>
<translation type="unfinished" />
</message>
<message>
<source>Convergence of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} to {2} {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: {2} of years</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} {2} or more</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of years lose no load, and have no bar</source>
<translation type="unfinished" />
</message>
<message>
<source>the pale bar is open-ended</source>
<translation type="unfinished" />
</message>
<message>
<source>per {1} {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours lost in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Energy unserved in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Shortfalls in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLE on daily peaks</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean duration</source>
<translation type="unfinished" />
</message>
<message>
<source>Days with any loss</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak load at the target</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity credit (ELCC)</source>
<translation type="unfinished" />
</message>
<message>
<source>Generation</source>
<translation type="unfinished" />
</message>
<message>
<source>year</source>
<translation type="unfinished" />
</message>
<message>
<source>years</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each kind of unit a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Count</source>
<translation type="unfinished" />
</message>
<message>
<source>How many there are.</source>
<translation type="unfinished" />
</message>
<message>
<source>They fail independently.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of one unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Derating</source>
<translation type="unfinished" />
</message>
<message>
<source>The capacity that is lost in the derated state.</source>
<translation type="unfinished" />
</message>
<message>
<source>Derated probability</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of the time in the derated state.</source>
<translation type="unfinished" />
</message>
<message>
<source>Derated time</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean duration of the derated state.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maintenance</source>
<translation type="unfinished" />
</message>
<message>
<source>weeks</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned outage in each year.</source>
<translation type="unfinished" />
</message>
<message>
<source>Like units take turns.</source>
<translation type="unfinished" />
</message>
<message>
<source>From week</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty to place the maintenance where the reserve is largest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each store a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Power</source>
<translation type="unfinished" />
</message>
<message>
<source>For charging and discharging.</source>
<translation type="unfinished" />
</message>
<message>
<source>Energy</source>
<translation type="unfinished" />
</message>
<message>
<source>What it delivers when full.</source>
<translation type="unfinished" />
</message>
<message>
<source>Efficiency</source>
<translation type="unfinished" />
</message>
<message>
<source>Round trip: 0.85, not 85.</source>
<translation type="unfinished" />
</message>
<message>
<source>A CSV or XLSX file with a row for each hour, in MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wind</source>
<translation type="unfinished" />
</message>
<message>
<source>Hourly output, which is taken off the load.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solar</source>
<translation type="unfinished" />
</message>
<message>
<source>Units</source>
<translation type="unfinished" />
</message>
<message>
<source>Storage</source>
<translation type="unfinished" />
</message>
<message>
<source>store</source>
<translation type="unfinished" />
</message>
<message>
<source>stores</source>
<translation type="unfinished" />
</message>
<message>
<source>Wind columns</source>
<translation type="unfinished" />
</message>
<message>
<source>Solar columns</source>
<translation type="unfinished" />
</message>
<message>
<source>A unit is named {1} too.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {1} units; the limit is {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Merge the smallest.</source>
<translation type="unfinished" />
</message>
<message>
<source>The units add up to over {1} MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give capacities in MW, not kW.</source>
<translation type="unfinished" />
</message>
<message>
<source>With the forced outage rate, this leaves no time at full capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} would never be at full capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use a factor below {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import an hourly series, or write load = "load.csv".</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulation needs {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give that, or use the exact method.</source>
<translation type="unfinished" />
</message>
<message>
<source>The units fail over {1} times a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check MTTF and MTTR, in hours.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only the simulation can find the credit of the store {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose that method.</source>
<translation type="unfinished" />
</message>
<message>
<source>setting credit_of</source>
<translation type="unfinished" />
</message>
<message>
<source>Name a unit, a store, wind or solar.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no {1} to find the capacity credit of.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>MTTR (mttr_hours)</source>
<translation type="unfinished" />
</message>
<message>
<source>a derated time (derated_hours)</source>
<translation type="unfinished" />
</message>
<message>
<source>This method cannot model storage, so {1} is left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the simulation to include it.</source>
<translation type="unfinished" />
</message>
<message>
<source>A derated state needs both its lost capacity and its probability.</source>
<translation type="unfinished" />
</message>
<message>
<source>More would be lost than the unit has.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give at most its capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>The table would be too large.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use a step of {1} MW or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>setting step_mw</source>
<translation type="unfinished" />
</message>
<message>
<source>Finding the peak load that meets the target</source>
<translation type="unfinished" />
</message>
<message>
<source>Finding the capacity credit of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The study has no {1} series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import one, or take it off.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage table</source>
<translation type="unfinished" />
</message>
<message>
<source>Risk</source>
<translation type="unfinished" />
</message>
<message>
<source>Distributions</source>
<translation type="unfinished" />
</message>
<message>
<source>Methods</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of {2} terms, seed {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>against the exact answer: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>with outages rounded to {1} MW</source>
<translation type="unfinished" />
</message>
<message>
<source>h/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLE is {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial result: stopped before every question was answered.</source>
<translation type="unfinished" />
</message>
<message>
<source>Matching moments</source>
<translation type="unfinished" />
</message>
<message>
<source>Comparing the fits</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no LOLF or mean duration: they need {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} years</source>
<translation type="unfinished" />
</message>
<message>
<source>the whole year</source>
<translation type="unfinished" />
</message>
<message>
<source>The load has {1} hours, which are taken as {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {1} of its hours the load is above the capacity in service, even with no forced outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages are rounded to {1} MW.</source>
<translation type="unfinished" />
</message>
<message>
<source>Unrounded, LOLE lies between {1} and {2} h/yr.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} by {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>A poor fit: it misses the exact {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use more terms, or the exact method.</source>
<translation type="unfinished" />
</message>
<message>
<source>No loss of load was drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use the exact figures, or simulate more years.</source>
<translation type="unfinished" />
</message>
<message>
<source>No peak load was found at the target LOLE.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the target, or simulate more years per trial.</source>
<translation type="unfinished" />
</message>
<message>
<source>No capacity credit was found for {1} at an LOLE of {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set another target.</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact table</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma fit</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull fit</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<translation type="unfinished" />
</message>
<message>
<source>The exact outage table, a mixture matched to its moments, or a simulation, which alone has storage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Terms of a fit</source>
<translation type="unfinished" />
</message>
<message>
<source>2, 3 or 4.</source>
<translation type="unfinished" />
</message>
<message>
<source>Table step</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages are rounded to this.</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for no rounding, unless the table would be too large.</source>
<translation type="unfinished" />
</message>
<message>
<source>Compare all fits</source>
<translation type="unfinished" />
</message>
<message>
<source>Also fit both families with 2, 3 and 4 terms, at full, half and quarter outage rates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rescales the load to this peak.</source>
<translation type="unfinished" />
</message>
<message>
<source>Load uncertainty</source>
<translation type="unfinished" />
</message>
<message>
<source>The standard deviation of the load forecast, taken in seven steps from −3σ to 3σ.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage rates</source>
<translation type="unfinished" />
</message>
<message>
<source>Scales each forced outage rate and derated probability; not MTTR.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scales the wind series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scales the solar series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned maintenance</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether the units' maintenance weeks count.</source>
<translation type="unfinished" />
</message>
<message>
<source>Target LOLE</source>
<translation type="unfinished" />
</message>
<message>
<source>Planning</source>
<translation type="unfinished" />
</message>
<message>
<source>The greatest peak load that meets it is found, and capacity credits are taken at it.</source>
<translation type="unfinished" />
</message>
<message>
<source>LOLE counted in</source>
<translation type="unfinished" />
</message>
<message>
<source>hours a year</source>
<translation type="unfinished" />
</message>
<message>
<source>days a year</source>
<translation type="unfinished" />
</message>
<message>
<source>For the target and the capacity credits.</source>
<translation type="unfinished" />
</message>
<message>
<source>Days are counted on the daily peaks.</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity credit of</source>
<translation type="unfinished" />
</message>
<message>
<source>Names of units or stores, or wind or solar, parted by commas.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each one's ELCC is found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most years</source>
<translation type="unfinished" />
</message>
<message>
<source>yr</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulation ends after this many years, even if the allowed error is not reached.</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulation ends once EUE is known this closely, at 95.4% confidence.</source>
<translation type="unfinished" />
</message>
<message>
<source>0 runs to the year limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Years per trial</source>
<translation type="unfinished" />
</message>
<message>
<source>With storage, the planning questions simulate this many years for each load that they try.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has {1} hours and the load {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Make them the same.</source>
<translation type="unfinished" />
</message>
<message>
<source>the {1} series</source>
<translation type="unfinished" />
</message>
<message>
<source>The load is 0 throughout, so it cannot be rescaled.</source>
<translation type="unfinished" />
</message>
<message>
<source>setting peak_mw</source>
<translation type="unfinished" />
</message>
<message>
<source>Terms</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated figures are given ± one standard error; two of them make the 95.4% interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>The exact table leaves storage out, so the difference is what the stores achieve.</source>
<translation type="unfinished" />
</message>
<message>
<source>Against the exact answer</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage rates ×</source>
<translation type="unfinished" />
</message>
<message>
<source>Methods compared</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage rates as given</source>
<translation type="unfinished" />
</message>
<message>
<source>At a half</source>
<translation type="unfinished" />
</message>
<message>
<source>At a quarter</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} by each method</source>
<translation type="unfinished" />
</message>
<message>
<source>Curve</source>
<translation type="unfinished" />
</message>
<message>
<source>Term</source>
<translation type="unfinished" />
</message>
<message>
<source>Shape</source>
<translation type="unfinished" />
</message>
<message>
<source>Scale (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Worst moment's error</source>
<translation type="unfinished" />
</message>
<message>
<source>P(X) is {1} times the first mixture's tail.</source>
<translation type="unfinished" />
</message>
<message>
<source>The parameters are not unique; compare indices.</source>
<translation type="unfinished" />
</message>
<message>
<source>Terms of the {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage X (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>P(outage ≥ X)</source>
<translation type="unfinished" />
</message>
<message>
<source>Frequency (1/h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted P</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted frequency</source>
<translation type="unfinished" />
</message>
<message>
<source>States down to a probability of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>one in {1} is listed</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity outage table</source>
<translation type="unfinished" />
</message>
<message>
<source>Resource</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>Of one unit, or a series' greatest output.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>At an LOLE of ({1})</source>
<translation type="unfinished" />
</message>
<message>
<source>The further load, the same in every hour, that the system bears with the resource at the same LOLE.</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity credits</source>
<translation type="unfinished" />
</message>
<message>
<source>Weeks</source>
<translation type="unfinished" />
</message>
<message>
<source>Step (MW)</source>
<translation type="unfinished" />
</message>
<message>
<source>At least</source>
<translation type="unfinished" />
</message>
<message>
<source>At most</source>
<translation type="unfinished" />
</message>
<message>
<source>The exact figures with every unit's outage rounded down to the step, and up.</source>
<translation type="unfinished" />
</message>
<message>
<source>Effect of rounding</source>
<translation type="unfinished" />
</message>
<message>
<source>and above</source>
<translation type="unfinished" />
</message>
<message>
<source>Years with any</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}th percentile</source>
<translation type="unfinished" />
</message>
<message>
<source>From year to year</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a length of time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it like 90, 1:30 or 1 h 30 min.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is negative, or longer than 200 years.</source>
<translation type="unfinished" />
</message>
<message>
<source>Jan</source>
<translation type="unfinished" />
</message>
<message>
<source>Feb</source>
<translation type="unfinished" />
</message>
<message>
<source>Mar</source>
<translation type="unfinished" />
</message>
<message>
<source>Apr</source>
<translation type="unfinished" />
</message>
<message>
<source>May</source>
<translation type="unfinished" />
</message>
<message>
<source>Jun</source>
<translation type="unfinished" />
</message>
<message>
<source>Jul</source>
<translation type="unfinished" />
</message>
<message>
<source>Aug</source>
<translation type="unfinished" />
</message>
<message>
<source>Sep</source>
<translation type="unfinished" />
</message>
<message>
<source>Oct</source>
<translation type="unfinished" />
</message>
<message>
<source>Nov</source>
<translation type="unfinished" />
</message>
<message>
<source>Dec</source>
<translation type="unfinished" />
</message>
<message>
<source>Time out, not outages</source>
<translation type="unfinished" />
</message>
<message>
<source>By year</source>
<translation type="unfinished" />
</message>
<message>
<source>By month</source>
<translation type="unfinished" />
</message>
<message>
<source>By cause</source>
<translation type="unfinished" />
</message>
<message>
<source>Worst assets</source>
<translation type="unfinished" />
</message>
<message>
<source>Class</source>
<translation type="unfinished" />
</message>
<message>
<source>Rates by class</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair times</source>
<translation type="unfinished" />
</message>
<message>
<source>Class or asset</source>
<translation type="unfinished" />
</message>
<message>
<source>Double circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>Pair</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages</source>
<translation type="unfinished" />
</message>
<message>
<source>Time out (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Forced outages</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} by {2}: {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Time out</source>
<translation type="unfinished" />
</message>
<message>
<source>The worst {1} of {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>The first and the last year may be only partly in the period</source>
<translation type="unfinished" />
</message>
<message>
<source>All years together</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: {2} ({3} to {4}) a year</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}% interval</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimate</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate by class</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate of one asset (1/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair times: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of outages in each bin</source>
<translation type="unfinished" />
</message>
<message>
<source>No outage ended within the period</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} to {2} h: {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed</source>
<translation type="unfinished" />
</message>
<message>
<source>and {1} censored</source>
<translation type="unfinished" />
</message>
<message>
<source>completed outage</source>
<translation type="unfinished" />
</message>
<message>
<source>completed outages</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: both circuits out</source>
<translation type="unfinished" />
</message>
<message>
<source>Unavailability</source>
<translation type="unfinished" />
</message>
<message>
<source>shared outage</source>
<translation type="unfinished" />
</message>
<message>
<source>shared outages</source>
<translation type="unfinished" />
</message>
<message>
<source>Independent</source>
<translation type="unfinished" />
</message>
<message>
<source>With common mode</source>
<translation type="unfinished" />
</message>
<message>
<source>Five-state Markov</source>
<translation type="unfinished" />
</message>
<message>
<source>pair {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>If it never failed, list it under assets.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not in the log.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>An asset or a class has this name.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the pair another.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} (all assets)</source>
<translation type="unfinished" />
</message>
<message>
<source>class {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The log gives more than one class for {1}; the first is used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Assets that never failed are not in a log, so pooled rates may be too high.</source>
<translation type="unfinished" />
</message>
<message>
<source>List them under assets.</source>
<translation type="unfinished" />
</message>
<message>
<source>In the log but not in the asset list: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>They are counted; check the spelling.</source>
<translation type="unfinished" />
</message>
<message>
<source>No asset or class is named {1}.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Records</source>
<translation type="unfinished" />
</message>
<message>
<source>end or duration</source>
<translation type="unfinished" />
</message>
<message>
<source>No column was recognised for: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The headers are: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has more cells than the header.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put text that holds commas in quotes.</source>
<translation type="unfinished" />
</message>
<message>
<source>It names no asset.</source>
<translation type="unfinished" />
</message>
<message>
<source>The starts have no time of day.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages of an asset on one day count as one, and one that ends on its first day counts as momentary unless it has a duration.</source>
<translation type="unfinished" />
</message>
<message>
<source>Map the time's column if there is one.</source>
<translation type="unfinished" />
</message>
<message>
<source>It ends ({1}) before it starts ({2}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Some times have a time zone and some have none.</source>
<translation type="unfinished" />
</message>
<message>
<source>All are taken to be on one clock.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is read as {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} has no time of day, and is taken as midnight</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: row {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} Set date_order to dmy, mdy or ymd.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its {1} {2} has no date.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add the date's column.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has no {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its {1} {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>The column {1} does not say its unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set duration_unit, such as to minutes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its duration cannot be used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The end and {1} disagree, and the end is used</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is not a usable number in {2} of the rows, first in row {3}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Asset</source>
<translation type="unfinished" />
</message>
<message>
<source>One column, or several that name an asset together.</source>
<translation type="unfinished" />
</message>
<message>
<source>Start</source>
<translation type="unfinished" />
</message>
<message>
<source>One column, or a date and a time.</source>
<translation type="unfinished" />
</message>
<message>
<source>End</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty while the asset is still out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Duration</source>
<translation type="unfinished" />
</message>
<message>
<source>Used where there is no end.</source>
<translation type="unfinished" />
</message>
<message>
<source>Assets of one class, such as a voltage, are pooled.</source>
<translation type="unfinished" />
</message>
<message>
<source>For the charts, and to filter by.</source>
<translation type="unfinished" />
</message>
<message>
<source>Type</source>
<translation type="unfinished" />
</message>
<message>
<source>Forced or planned.</source>
<translation type="unfinished" />
</message>
<message>
<source>Length</source>
<translation type="unfinished" />
</message>
<message>
<source>In kilometres, or in miles if the header says so.</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity left</source>
<translation type="unfinished" />
</message>
<message>
<source>A row with some left is a derating, not an outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>The asset's name, as in the log.</source>
<translation type="unfinished" />
</message>
<message>
<source>Such as its voltage.</source>
<translation type="unfinished" />
</message>
<message>
<source>km</source>
<translation type="unfinished" />
</message>
<message>
<source>For rates per kilometre.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each pair a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Circuits</source>
<translation type="unfinished" />
</message>
<message>
<source>Two assets, parted by a comma.</source>
<translation type="unfinished" />
</message>
<message>
<source>Period</source>
<translation type="unfinished" />
</message>
<message>
<source>When observation began, such as 2015-01-01.</source>
<translation type="unfinished" />
</message>
<message>
<source>When it ended.</source>
<translation type="unfinished" />
</message>
<message>
<source>A date alone is midnight at its start: for all of 2024, 2025-01-01.</source>
<translation type="unfinished" />
</message>
<message>
<source>From the start, or else from the first outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Momentary below</source>
<translation type="unfinished" />
</message>
<message>
<source>min</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>Shorter outages are counted apart.</source>
<translation type="unfinished" />
</message>
<message>
<source>Confidence</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the intervals.</source>
<translation type="unfinished" />
</message>
<message>
<source>Out together within</source>
<translation type="unfinished" />
</message>
<message>
<source>Circuits that go out this close together share the outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>A shared outage counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Once</source>
<translation type="unfinished" />
</message>
<message>
<source>Per circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>Per circuit is as in the paper: it doubles the common-mode rate and halves its time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of a workbook.</source>
<translation type="unfinished" />
</message>
<message>
<source>By default, the one whose headers fit best.</source>
<translation type="unfinished" />
</message>
<message>
<source>By default it is found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Dates</source>
<translation type="unfinished" />
</message>
<message>
<source>As the log shows</source>
<translation type="unfinished" />
</message>
<message>
<source>Day first</source>
<translation type="unfinished" />
</message>
<message>
<source>Month first</source>
<translation type="unfinished" />
</message>
<message>
<source>Year first</source>
<translation type="unfinished" />
</message>
<message>
<source>How to read a date such as 03/04/2020.</source>
<translation type="unfinished" />
</message>
<message>
<source>Durations</source>
<translation type="unfinished" />
</message>
<message>
<source>As the header says</source>
<translation type="unfinished" />
</message>
<message>
<source>Seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>Minutes</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours</source>
<translation type="unfinished" />
</message>
<message>
<source>Days</source>
<translation type="unfinished" />
</message>
<message>
<source>The unit of the duration column.</source>
<translation type="unfinished" />
</message>
<message>
<source>Types that are planned.</source>
<translation type="unfinished" />
</message>
<message>
<source>By default, the usual words for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Types left out</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows of these types are filtered out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Causes left out</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows with these causes are filtered out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage log</source>
<translation type="unfinished" />
</message>
<message>
<source>A CSV or XLSX file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Assets</source>
<translation type="unfinished" />
</message>
<message>
<source>asset</source>
<translation type="unfinished" />
</message>
<message>
<source>assets</source>
<translation type="unfinished" />
</message>
<message>
<source>Pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>pair</source>
<translation type="unfinished" />
</message>
<message>
<source>pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>A pair is two different assets.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name both, parted by a comma.</source>
<translation type="unfinished" />
</message>
<message>
<source>The period must end after it starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The start and the end give the length already.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clear one of the three.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study has no outage log.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import one, or add: outages = "log.csv"</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, row {2} is rejected: {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>No row of the log can be used.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} rows are rejected in all; the table of rows lists them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its {1} is left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>No row has the {1} {2}, which is to be left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the spelling.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is a partial derating.</source>
<translation type="unfinished" />
</message>
<message>
<source>It ends before the period.</source>
<translation type="unfinished" />
</message>
<message>
<source>It starts after the period.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} outside the period, {2} to {3}, left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is planned.</source>
<translation type="unfinished" />
</message>
<message>
<source>These types are taken as forced: {1}; as planned: {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set planned_types, or tick them in the import dialog, if that is wrong.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is shorter than {1} min.</source>
<translation type="unfinished" />
</message>
<message>
<source>Taken as still out, for want of an end or a duration: row {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It overlaps or touches row {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Row {1} has no end, so it swallows that asset's later outages ({2}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Give it an end if it has one.</source>
<translation type="unfinished" />
</message>
<message>
<source>such row</source>
<translation type="unfinished" />
</message>
<message>
<source>such rows</source>
<translation type="unfinished" />
</message>
<message>
<source>The log does not show how long it was kept.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set period_start and period_end, or period_years.</source>
<translation type="unfinished" />
</message>
<message>
<source>The period is taken from the closed outages: {1} to {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>If the log was kept for longer, the rates are too high: give its start and end (period_start, period_end).</source>
<translation type="unfinished" />
</message>
<message>
<source>No outage starts in over half of that period.</source>
<translation type="unfinished" />
</message>
<message>
<source>Look for a mistyped year, or a far-off end.</source>
<translation type="unfinished" />
</message>
<message>
<source>All assets, and each class</source>
<translation type="unfinished" />
</message>
<message>
<source>Assets, by time out</source>
<translation type="unfinished" />
</message>
<message>
<source>The worst {1} of {2}; --out writes them all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Shared outages</source>
<translation type="unfinished" />
</message>
<message>
<source>forced outage</source>
<translation type="unfinished" />
</message>
<message>
<source>forced outages</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of {2} in {3} years ({4}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Other studies cannot take {1} repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use exponential or weibull.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has no length, and so no rate per kilometre.</source>
<translation type="unfinished" />
</message>
<message>
<source>It has no outage that began and ended in the period.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use the figures of its class.</source>
<translation type="unfinished" />
</message>
<message>
<source>A Weibull fit needs at least {1} unlike repair times.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use exponential repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>outage</source>
<translation type="unfinished" />
</message>
<message>
<source>outages</source>
<translation type="unfinished" />
</message>
<message>
<source>for {1} km</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} in {2}, {3}, {4}, {5} repair</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate per km</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate, independent</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair time, independent</source>
<translation type="unfinished" />
</message>
<message>
<source>Unavailability, independent</source>
<translation type="unfinished" />
</message>
<message>
<source>Common-mode rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Common-mode time</source>
<translation type="unfinished" />
</message>
<message>
<source>Lognormal</source>
<translation type="unfinished" />
</message>
<message>
<source>An outage of its own</source>
<translation type="unfinished" />
</message>
<message>
<source>Overlaps or touches another row of its asset</source>
<translation type="unfinished" />
</message>
<message>
<source>Too short to count as an outage</source>
<translation type="unfinished" />
</message>
<message>
<source>Kept apart from the forced outages</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out by type, cause, derating or period</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot be read</source>
<translation type="unfinished" />
</message>
<message>
<source>Low</source>
<translation type="unfinished" />
</message>
<message>
<source>High</source>
<translation type="unfinished" />
</message>
<message>
<source>Censored</source>
<translation type="unfinished" />
</message>
<message>
<source>Momentary</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned</source>
<translation type="unfinished" />
</message>
<message>
<source>In brackets: the {1}% confidence interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>Status</source>
<translation type="unfinished" />
</message>
<message>
<source>Meaning</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} rows of {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Row</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows left out or merged</source>
<translation type="unfinished" />
</message>
<message>
<source>Law</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Scale (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>The exponential's mean, the Weibull scale, or the lognormal's median.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Weibull shape, or the lognormal's σ.</source>
<translation type="unfinished" />
</message>
<message>
<source>Log-likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower is better; a difference under 2 says little.</source>
<translation type="unfinished" />
</message>
<message>
<source>KS distance</source>
<translation type="unfinished" />
</message>
<message>
<source>The greatest gap between the fitted and the observed distribution.</source>
<translation type="unfinished" />
</message>
<message>
<source>best</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair-time fits</source>
<translation type="unfinished" />
</message>
<message>
<source>Model</source>
<translation type="unfinished" />
</message>
<message>
<source>Both out (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>And row</source>
<translation type="unfinished" />
</message>
<message>
<source>Circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>And circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>Of their outages</source>
<translation type="unfinished" />
</message>
<message>
<source>Named alike</source>
<translation type="unfinished" />
</message>
<message>
<source>yes</source>
<translation type="unfinished" />
</message>
<message>
<source>no</source>
<translation type="unfinished" />
</message>
<message>
<source>it unpacks to over 512 MB</source>
<translation type="unfinished" />
</message>
<message>
<source>This result is of format {1}, which is newer than SRAP {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Update SRAP.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not a saved result, or it is damaged ({1}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Run its study again.</source>
<translation type="unfinished" />
</message>
<message>
<source>its outcome is unknown</source>
<translation type="unfinished" />
</message>
<message>
<source>a table is ragged</source>
<translation type="unfinished" />
</message>
<message>
<source>This is not a study.</source>
<translation type="unfinished" />
</message>
<message>
<source>A TOML study begins with format = 1 and study = "…"; a station text file begins with "Feeder list".</source>
<translation type="unfinished" />
</message>
<message>
<source>links to other files</source>
<translation type="unfinished" />
</message>
<message>
<source>This is a saved result, not a study.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open it in the window.</source>
<translation type="unfinished" />
</message>
<message>
<source>a {1} study</source>
<translation type="unfinished" />
</message>
<message>
<source>settings ({1})</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, row {2}, {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Replacement time</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of spares</source>
<translation type="unfinished" />
</message>
<message>
<source>Drivers</source>
<translation type="unfinished" />
</message>
<message>
<source>Group</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost curve</source>
<translation type="unfinished" />
</message>
<message>
<source>Whole station</source>
<translation type="unfinished" />
</message>
<message>
<source>the largest {1} of {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>What drives the unavailability of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Part that would go if the group never failed (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Unavailability {1}{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate (1/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, at {2} a year: {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Now</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}: unavailability by {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Failure rate of one unit (1/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>Total</source>
<translation type="unfinished" />
</message>
<message>
<source>Downtime</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} with {2}: {3}</source>
<translation type="unfinished" />
</message>
<message>
<source>Best</source>
<translation type="unfinished" />
</message>
<message>
<source>Yearly cost of the station by spares of {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Best with {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>with the {1} held now: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} a year: {2} h down</source>
<translation type="unfinished" />
</message>
<message>
<source>Efficient sets</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost of spares a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Time down (h/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>What spares buy for {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>month</source>
<translation type="unfinished" />
</message>
<message>
<source>months</source>
<translation type="unfinished" />
</message>
<message>
<source>Least total cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Cheapest for the target</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} set for {2} holds {3} spares and gives {4}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No number of spares can reach {1}: the replacement times alone limit the station to {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shorten them, or add redundancy.</source>
<translation type="unfinished" />
</message>
<message>
<source>in the groups that have a cost</source>
<translation type="unfinished" />
</message>
<message>
<source>of up to {1} for each group</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the other groups a cost, so that their spares can change too.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares {1} cannot reach {2}; the most is {3}.{4}</source>
<translation type="unfinished" />
</message>
<message>
<source>Frequency</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean down time</source>
<translation type="unfinished" />
</message>
<message>
<source>Wait for a unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Availability</source>
<translation type="unfinished" />
</message>
<message>
<source>Time down</source>
<translation type="unfinished" />
</message>
<message>
<source>Energy availability</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours, or with a unit: 2 days, 6 months.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each group a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>The units in service.</source>
<translation type="unfinished" />
</message>
<message>
<source>The group needs them all.</source>
<translation type="unfinished" />
</message>
<message>
<source>The spare units held.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of one unit in service.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean time to fit a spare.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean time until a failed unit is back in stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost of a spare</source>
<translation type="unfinished" />
</message>
<message>
<source>per yr</source>
<translation type="unfinished" />
</message>
<message>
<source>The yearly cost of holding one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without it, the searches leave this group's spares as they are.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each block a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Members</source>
<translation type="unfinished" />
</message>
<message>
<source>Groups, or other blocks.</source>
<translation type="unfinished" />
</message>
<message>
<source>Members needed</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for all of them, in series; 1 for parallel.</source>
<translation type="unfinished" />
</message>
<message>
<source>Members share the load</source>
<translation type="unfinished" />
</message>
<message>
<source>Each carries an equal part of the capacity, as the poles of a bipole do.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost of downtime</source>
<translation type="unfinished" />
</message>
<message>
<source>per h</source>
<translation type="unfinished" />
</message>
<message>
<source>Economics</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of an hour with the station down, in the currency of the spares' costs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Availability target</source>
<translation type="unfinished" />
</message>
<message>
<source>The cheapest set of spares that gives the station this availability is found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rates from</source>
<translation type="unfinished" />
</message>
<message>
<source>Sensitivity charts</source>
<translation type="unfinished" />
</message>
<message>
<source>The least failure rate charted.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rates to</source>
<translation type="unfinished" />
</message>
<message>
<source>The greatest failure rate charted.</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for three times the group's own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Replacement</source>
<translation type="unfinished" />
</message>
<message>
<source>Replacement times, a curve for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair times, a curve for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Numbers of spares, a curve for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Groups</source>
<translation type="unfinished" />
</message>
<message>
<source>group</source>
<translation type="unfinished" />
</message>
<message>
<source>groups</source>
<translation type="unfinished" />
</message>
<message>
<source>Blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>block</source>
<translation type="unfinished" />
</message>
<message>
<source>blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>A group is named {1} too.</source>
<translation type="unfinished" />
</message>
<message>
<source>The block has no members.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose at least one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The block needs {1} of its {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower this, or add members.</source>
<translation type="unfinished" />
</message>
<message>
<source>member</source>
<translation type="unfinished" />
</message>
<message>
<source>members</source>
<translation type="unfinished" />
</message>
<message>
<source>Members that share the load are not in series.</source>
<translation type="unfinished" />
</message>
<message>
<source>Say how many are needed, such as 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is already a member of {2}, and members must be independent.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put a common part in series with the blocks that share it, or duplicate it if there really are two.</source>
<translation type="unfinished" />
</message>
<message>
<source>The name "{1}" stands for the whole station here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename this.</source>
<translation type="unfinished" />
</message>
<message>
<source>The range must end above its start.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study has no groups.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add at least one.</source>
<translation type="unfinished" />
</message>
<message>
<source>No block holds {1}, so the station's figures leave that out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Make it a member.</source>
<translation type="unfinished" />
</message>
<message>
<source>No block holds {1}; they are taken in series as "{2}".</source>
<translation type="unfinished" />
</message>
<message>
<source>The best number of spares needs a cost for a spare.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give one for each group that may vary.</source>
<translation type="unfinished" />
</message>
<message>
<source>The availability target is in per cent: write 99.9, not 0.999.</source>
<translation type="unfinished" />
</message>
<message>
<source>The blocks form a cycle: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Take one out of its block.</source>
<translation type="unfinished" />
</message>
<message>
<source>Blocks are nested over {1} deep here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Merge some.</source>
<translation type="unfinished" />
</message>
<message>
<source>There were too many sets of spares to try them all.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sets shown are close to the best, but not proven.</source>
<translation type="unfinished" />
</message>
<message>
<source>Costs</source>
<translation type="unfinished" />
</message>
<message>
<source>Best spares</source>
<translation type="unfinished" />
</message>
<message>
<source>Partial result: the search for spares was stopped.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is available {2} of the time, and down</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} h a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>The main driver is {1} ({2}).</source>
<translation type="unfinished" />
</message>
<message>
<source>It has over {1} levels of capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Share the load among fewer members.</source>
<translation type="unfinished" />
</message>
<message>
<source>block {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>Time (h/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Downtime a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Total a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Set</source>
<translation type="unfinished" />
</message>
<message>
<source>Station and blocks</source>
<translation type="unfinished" />
</message>
<message>
<source>Out of stock</source>
<translation type="unfinished" />
</message>
<message>
<source>State probabilities</source>
<translation type="unfinished" />
</message>
<message>
<source>Time at each capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>In block</source>
<translation type="unfinished" />
</message>
<message>
<source>Share</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the station's unavailability that would go if it never failed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Criticality</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance that the station is up or down as this member is.</source>
<translation type="unfinished" />
</message>
<message>
<source>What drives the unavailability</source>
<translation type="unfinished" />
</message>
<message>
<source>Station unavailability</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost curves</source>
<translation type="unfinished" />
</message>
<message>
<source>Sets of spares</source>
<translation type="unfinished" />
</message>
<message>
<source>Proven</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the groups' spares a cost and downtime a cost, or set an availability target, to search for better sets.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares in each set</source>
<translation type="unfinished" />
</message>
<message>
<source>module {1} has no attribute {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out, as no supply reaches there: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>No component or event is named {1}.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} cannot be varied.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sensitivity to {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>exact figures</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} at {2}: {3} {4}</source>
<translation type="unfinished" />
</message>
<message>
<source>Now: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} against the {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Feeders</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Time out in a year (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Length of an outage (h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact distribution</source>
<translation type="unfinished" />
</message>
<message>
<source>Sets the years with no outage apart.</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LODL of the feeder that is slowest to settle</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LODL</source>
<translation type="unfinished" />
</message>
<message>
<source>event</source>
<translation type="unfinished" />
</message>
<message>
<source>contributions</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson approximation</source>
<translation type="unfinished" />
</message>
<message>
<source>in a year with an outage</source>
<translation type="unfinished" />
</message>
<message>
<source>Last bar cut short: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, per {2} bin</source>
<translation type="unfinished" />
</message>
<message>
<source>No supply</source>
<translation type="unfinished" />
</message>
<message>
<source>Never out</source>
<translation type="unfinished" />
</message>
<message>
<source>No outage takes any time</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean {1} (exact {2})</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} of years have no outage</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} after {2} years: {3} h/yr</source>
<translation type="unfinished" />
</message>
<message>
<source>Convergence of annual LODL: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} other {2}s</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}% (exact {2}%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Contributions to {1}: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of the index (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Whole index {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} or more</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} feeders</source>
<translation type="unfinished" />
</message>
<message>
<source>No supply reaches {1}, so no indices are given there.</source>
<translation type="unfinished" />
</message>
<message>
<source>Connect a source, or close a switch.</source>
<translation type="unfinished" />
</message>
<message>
<source>Loose, and so of no use: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Connect each end, or delete the component.</source>
<translation type="unfinished" />
</message>
<message>
<source>No breaker bounds a fault on {1} before it reaches the supply.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a breaker or fuse if there is one.</source>
<translation type="unfinished" />
</message>
<message>
<source>A switching time of 0 restores feeders after a failure of {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>These outages count in LOLF but add no time; give a switching time if that is not meant.</source>
<translation type="unfinished" />
</message>
<message>
<source>A failure of {1} is repaired in no time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a repair time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maintenance of {1} takes no time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give a maintenance time.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stuck probabilities around {1} add up to over 1, and were scaled down to 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overlapping outages give over {1} events.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set order = 1, or split the station.</source>
<translation type="unfinished" />
</message>
<message>
<source>setting order</source>
<translation type="unfinished" />
</message>
<message>
<source>The events cause over {1} feeder outages a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check the rates and times.</source>
<translation type="unfinished" />
</message>
<message>
<source>your own figure</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no equipment figure {1} for {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>opens, and nothing trips</source>
<translation type="unfinished" />
</message>
<message>
<source>has a short circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is out for {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} does not open.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tripped</source>
<translation type="unfinished" />
</message>
<message>
<source>Out at once</source>
<translation type="unfinished" />
</message>
<message>
<source>(mean {1} h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Switching{1} isolates {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Opened</source>
<translation type="unfinished" />
</message>
<message>
<source>Closed</source>
<translation type="unfinished" />
</message>
<message>
<source>Still out (mean {1} h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Still out</source>
<translation type="unfinished" />
</message>
<message>
<source>Every feeder is back.</source>
<translation type="unfinished" />
</message>
<message>
<source>Other events count the rest, so this one counts only</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate: {1} a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>The average load, for the energy not supplied.</source>
<translation type="unfinished" />
</message>
<message>
<source>Optional.</source>
<translation type="unfinished" />
</message>
<message>
<source>The customers served, for SAIFI, SAIDI, CAIDI and ASAI.</source>
<translation type="unfinished" />
</message>
<message>
<source>Customers</source>
<translation type="unfinished" />
</message>
<message>
<source>The place in the diagram, in grid steps.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave it empty for an automatic layout.</source>
<translation type="unfinished" />
</message>
<message>
<source>Turns the symbol clockwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>At 0 its first connection is on top, and a bus lies flat.</source>
<translation type="unfinished" />
</message>
<message>
<source>Angle</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each component a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>One of: {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>From node</source>
<translation type="unfinished" />
</message>
<message>
<source>Parts that name the same node are connected.</source>
<translation type="unfinished" />
</message>
<message>
<source>To node</source>
<translation type="unfinished" />
</message>
<message>
<source>The node at the other end.</source>
<translation type="unfinished" />
</message>
<message>
<source>A bus has none.</source>
<translation type="unfinished" />
</message>
<message>
<source>Normally open</source>
<translation type="unfinished" />
</message>
<message>
<source>It is closed only to restore supply.</source>
<translation type="unfinished" />
</message>
<message>
<source>Active rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Short circuits, which trip the breakers around them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Passive rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Failures that open the component and trip nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean time to repair a failure.</source>
<translation type="unfinished" />
</message>
<message>
<source>Switching time</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean time to isolate a failure and restore the rest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stuck probability</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance that a breaker or fuse does not open when it should.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maintenance rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned outages.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maintenance time</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean length of a planned outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each terminal a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Node</source>
<translation type="unfinished" />
</message>
<message>
<source>Role</source>
<translation type="unfinished" />
</message>
<message>
<source>Both</source>
<translation type="unfinished" />
</message>
<message>
<source>A load is a feeder, served while it is connected to a source.</source>
<translation type="unfinished" />
</message>
<message>
<source>Both is a feeder that can supply others.</source>
<translation type="unfinished" />
</message>
<message>
<source>A bus stands at one node.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave "to" empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>A {1} joins two nodes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name the second.</source>
<translation type="unfinished" />
</message>
<message>
<source>Both ends are at the node {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name another node for one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>A bus cannot be open.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open the switches around it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only a breaker or a fuse can stick, not a {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set this to 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} is also among the feeders.</source>
<translation type="unfinished" />
</message>
<message>
<source>A terminal needs no entry there; remove that.</source>
<translation type="unfinished" />
</message>
<message>
<source>A source has no load or customers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clear this, or make it both.</source>
<translation type="unfinished" />
</message>
<message>
<source>(hand-written events)</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages (1/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>Time out (h/yr)</source>
<translation type="unfinished" />
</message>
<message>
<source>For maintenance of</source>
<translation type="unfinished" />
</message>
<message>
<source>Planned outages</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact, and not part of the indices above.</source>
<translation type="unfinished" />
</message>
<message>
<source>Main</source>
<translation type="unfinished" />
</message>
<message>
<source>Transfer</source>
<translation type="unfinished" />
</message>
<message>
<source>Single bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Sectionalised bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Main and transfer bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Ring bus</source>
<translation type="unfinished" />
</message>
<message>
<source>Breaker-and-a-half</source>
<translation type="unfinished" />
</message>
<message>
<source>Double bus, double breaker</source>
<translation type="unfinished" />
</message>
<message>
<source>The template {1} is unknown.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give at least one source and one load, and at most {1} circuits.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1}, {2} circuits</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LOLF</source>
<translation type="unfinished" />
</message>
<message>
<source>LODL per outage</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each feeder a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give each event a name of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate</source>
<translation type="unfinished" />
</message>
<message>
<source>How often the event happens in a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean repair time in hours or, with a Weibull shape, the Weibull scale.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull shape</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty for exponential repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Below 1 the times spread more widely; above 1 they gather near the scale.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean time to isolate the fault and restore the feeders that can be restored.</source>
<translation type="unfinished" />
</message>
<message>
<source>The feeders out right after the event.</source>
<translation type="unfinished" />
</message>
<message>
<source>Still out after switching</source>
<translation type="unfinished" />
</message>
<message>
<source>The feeders that stay out until the repair is done.</source>
<translation type="unfinished" />
</message>
<message>
<source>feeder</source>
<translation type="unfinished" />
</message>
<message>
<source>feeders</source>
<translation type="unfinished" />
</message>
<message>
<source>events</source>
<translation type="unfinished" />
</message>
<message>
<source>Components</source>
<translation type="unfinished" />
</message>
<message>
<source>component</source>
<translation type="unfinished" />
</message>
<message>
<source>components</source>
<translation type="unfinished" />
</message>
<message>
<source>Terminals</source>
<translation type="unfinished" />
</message>
<message>
<source>terminal</source>
<translation type="unfinished" />
</message>
<message>
<source>terminals</source>
<translation type="unfinished" />
</message>
<message>
<source>A Weibull scale must be above 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give one, or use exponential repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>The events cause {1} feeder outages a year; the limit is {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{1} Check that the rates are per year.</source>
<translation type="unfinished" />
</message>
<message>
<source>The station has no feeders.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add at least one, or a load to the diagram.</source>
<translation type="unfinished" />
</message>
<message>
<source>The station has no events.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add at least one, or draw its components.</source>
<translation type="unfinished" />
</message>
<message>
<source>A switching time of 0 restores feeders in {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No feeder is cut off by {1}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the feeders, or remove the event.</source>
<translation type="unfinished" />
</message>
<message>
<source>The system indices take the {1} of {2} as 0, as none is given.</source>
<translation type="unfinished" />
</message>
<message>
<source>Contributions</source>
<translation type="unfinished" />
</message>
<message>
<source>No event cuts any feeder off, so there is nothing to simulate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Exclusive events lower every rate by {1}, as no event can start during another.</source>
<translation type="unfinished" />
</message>
<message>
<source>Turn off "Events are exclusive" (exclusive = false) for the textbook Σλ and Σλr.</source>
<translation type="unfinished" />
</message>
<message>
<source>No outage of {1} was drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run ends after this many simulated years, even if the allowed error is not reached.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run ends once every feeder's annual LODL is known this closely, at 95.4% confidence.</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LOLF range</source>
<translation type="unfinished" />
</message>
<message>
<source>Histograms</source>
<translation type="unfinished" />
</message>
<message>
<source>Years with this many outages or more share the last bin.</source>
<translation type="unfinished" />
</message>
<message>
<source>No mean depends on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LODL range</source>
<translation type="unfinished" />
</message>
<message>
<source>Years with this many hours out or more share the last bin.</source>
<translation type="unfinished" />
</message>
<message>
<source>Per-outage range</source>
<translation type="unfinished" />
</message>
<message>
<source>Outages this long or longer share the last bin.</source>
<translation type="unfinished" />
</message>
<message>
<source>Annual LODL bin</source>
<translation type="unfinished" />
</message>
<message>
<source>The width of one bar in the annual LODL histogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Per-outage bin</source>
<translation type="unfinished" />
</message>
<message>
<source>The width of one bar in the histogram of LODL per outage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Repair starts</source>
<translation type="unfinished" />
</message>
<message>
<source>At the fault</source>
<translation type="unfinished" />
</message>
<message>
<source>A feeder that switching cannot restore is out for the repair time, or for switching plus repair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Events are exclusive</source>
<translation type="unfinished" />
</message>
<message>
<source>No event starts until the last has ended.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without this, the indices are the textbook Σλ and Σλr.</source>
<translation type="unfinished" />
</message>
<message>
<source>Isolation</source>
<translation type="unfinished" />
</message>
<message>
<source>Component alone</source>
<translation type="unfinished" />
</message>
<message>
<source>Drawn switches</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether every component has unseen disconnectors of its own, or only the drawn switches can isolate it.</source>
<translation type="unfinished" />
</message>
<message>
<source>One at a time</source>
<translation type="unfinished" />
</message>
<message>
<source>With overlaps</source>
<translation type="unfinished" />
</message>
<message>
<source>2 adds what two outages together cut off, and failures during maintenance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Limits</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance of a year with more outages than this is reported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours out in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance of a year with more hours out than this is reported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Length of an outage</source>
<translation type="unfinished" />
</message>
<message>
<source>The chance that an outage lasts longer than this is reported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shorten the range.</source>
<translation type="unfinished" />
</message>
<message>
<source>Widen the bins or shorten the annual LODL range.</source>
<translation type="unfinished" />
</message>
<message>
<source>Widen the bins or shorten the per-outage range.</source>
<translation type="unfinished" />
</message>
<message>
<source>The histogram would have {1} bins; the limit for this station is {2}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact figure is</source>
<translation type="unfinished" />
</message>
<message>
<source>approximate</source>
<translation type="unfinished" />
</message>
<message>
<source>exact</source>
<translation type="unfinished" />
</message>
<message>
<source>With exclusive events, the annual figures beside the simulated ones are a Poisson approximation, good while events take up a small part of the year (here {1}%).</source>
<translation type="unfinished" />
</message>
<message>
<source>Percentile</source>
<translation type="unfinished" />
</message>
<message>
<source>Percentiles</source>
<translation type="unfinished" />
</message>
<message>
<source>The 99th percentile is the figure that 99% of years, or of outages, do not exceed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance of exceeding a limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Exact share</source>
<translation type="unfinished" />
</message>
<message>
<source>Customers and energy</source>
<translation type="unfinished" />
</message>
<message>
<source>Over {1} in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Over {1} h in a year</source>
<translation type="unfinished" />
</message>
<message>
<source>Outage over {1} h</source>
<translation type="unfinished" />
</message>
<message>
<source>Approx.</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance of exceeding the limits</source>
<translation type="unfinished" />
</message>
<message>
<source>list 1</source>
<translation type="unfinished" />
</message>
<message>
<source>list 2</source>
<translation type="unfinished" />
</message>
<message>
<source>Begin reliability data for each element ----</source>
<translation type="unfinished" />
</message>
<message>
<source>Feeder list</source>
<translation type="unfinished" />
</message>
<message>
<source>Event list</source>
<translation type="unfinished" />
</message>
<message>
<source>End -----</source>
<translation type="unfinished" />
</message>
<message>
<source>name f_rate r_shape r_para1 r_para2 s_time</source>
<translation type="unfinished" />
</message>
<message>
<source>There is text after "End".</source>
<translation type="unfinished" />
</message>
<message>
<source>Move it above, or remove it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The keyword "End" is missing, so the file may be cut short.</source>
<translation type="unfinished" />
</message>
<message>
<source>Finish it with the line "{1}".</source>
<translation type="unfinished" />
</message>
<message>
<source>The keyword "{1}" is missing or misspelt.</source>
<translation type="unfinished" />
</message>
<message>
<source>Put it on a line of its own here.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {1} must stand between two slashes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Write it as / name name … /</source>
<translation type="unfinished" />
</message>
<message>
<source>This format has no comments.</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove the line, or use TOML.</source>
<translation type="unfinished" />
</message>
<message>
<source>An event should begin here, as: {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>event {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>The line has {1} parts, and needs 6, with no space in the name: {2}</source>
<translation type="unfinished" />
</message>
<message>
<source>The r_shape {1} is unknown.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use exp or Wb.</source>
<translation type="unfinished" />
</message>
<message>
<source>Both feeder lists are missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add two lines: the feeders out, and those still out or None.</source>
<translation type="unfinished" />
</message>
<message>
<source>List 2 is missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a line with the feeders still out, or None.</source>
<translation type="unfinished" />
</message>
<message>
<source>The event {1} is declared twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>The event {1} is declared but has no data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add its three lines, or remove it here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add it there.</source>
<translation type="unfinished" />
</message>
<message>
<source>The event {1} is not in the event list.{2}</source>
<translation type="unfinished" />
</message>
<message>
<source>the diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>the feeders' load and customers</source>
<translation type="unfinished" />
</message>
<message>
<source>where the events' figures come from</source>
<translation type="unfinished" />
</message>
<message>
<source>names that are keywords or hold spaces or commas ({1})</source>
<translation type="unfinished" />
</message>
<message>
<source>no title</source>
<translation type="unfinished" />
</message>
<message>
<source>this title</source>
<translation type="unfinished" />
</message>
<message>
<source>CEA sample station</source>
<translation type="unfinished" />
</message>
<message>
<source>Six feeders and 14 events, from Kim et al.</source>
<translation type="unfinished" />
</message>
<message>
<source>CEA station as a diagram</source>
<translation type="unfinished" />
</message>
<message>
<source>The same station drawn; its 14 events are derived.</source>
<translation type="unfinished" />
</message>
<message>
<source>RBTS bus 2</source>
<translation type="unfinished" />
</message>
<message>
<source>22 load points, fuses and normally open ties.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weibull repair and customers</source>
<translation type="unfinished" />
</message>
<message>
<source>SAIFI, SAIDI and energy.</source>
<translation type="unfinished" />
</message>
<message>
<source>Illustrative data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Spare transformers</source>
<translation type="unfinished" />
</message>
<message>
<source>From Oh et al., with illustrative costs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Converter pole</source>
<translation type="unfinished" />
</message>
<message>
<source>Spares for all its parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bipole</source>
<translation type="unfinished" />
</message>
<message>
<source>Time at each capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Honam double circuit</source>
<translation type="unfinished" />
</message>
<message>
<source>Common-mode outages, from Lee et al.</source>
<translation type="unfinished" />
</message>
<message>
<source>Line outage log</source>
<translation type="unfinished" />
</message>
<message>
<source>Rates and repair times.</source>
<translation type="unfinished" />
</message>
<message>
<source>IEEE RTS-79 generation</source>
<translation type="unfinished" />
</message>
<message>
<source>32 units against the hourly year.</source>
<translation type="unfinished" />
</message>
<message>
<source>RBTS generation</source>
<translation type="unfinished" />
</message>
<message>
<source>11 units, a target LOLE and capacity credits.</source>
<translation type="unfinished" />
</message>
<message>
<source>RTS with a weak grid</source>
<translation type="unfinished" />
</message>
<message>
<source>Congestion and three load classes, from Moon et al.</source>
<translation type="unfinished" />
</message>
<message>
<source>IEEE RTS-79 composite</source>
<translation type="unfinished" />
</message>
<message>
<source>24 buses and 38 branches over the year.</source>
<translation type="unfinished" />
</message>
<message>
<source>RBTS composite</source>
<translation type="unfinished" />
</message>
<message>
<source>Six buses, one of them on a single line.</source>
<translation type="unfinished" />
</message>
</context>
</TS>
