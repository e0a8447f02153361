<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ko">
<!-- Model-translated, with the terms of the Korean source papers. -->
<context>
<name>SRAP</name>
<message>
<source>Studies, results and logs (*.toml *.srap *.srapr *.txt *.dat *.csv *.xlsx *.m)</source>
<translation>해석, 결과 및 고장 기록 (*.toml *.srap *.srapr *.txt *.dat *.csv *.xlsx *.m)</translation>
</message>
<message>
<source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</source>
<translation>표 (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</translation>
</message>
<message>
<source>Outage logs (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</source>
<translation>고장 기록 (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</translation>
</message>
<message>
<source>All files (*)</source>
<translation>모든 파일 (*)</translation>
</message>
<message>
<source>A MATPOWER case has no outage data, so every generator and branch starts with the figures below.</source>
<translation>MATPOWER 케이스에는 고장정지 데이터가 없으므로 모든 발전기와 선로에 아래 수치가 초기값으로 적용됩니다.</translation>
</message>
<message>
<source>To bring in your own afterwards, use Import on the Grid tab with a table of names and figures, and keep the rows.</source>
<translation>나중에 자체 데이터를 넣으려면 계통 탭의 가져오기에서 이름과 수치가 담긴 표를 선택하고 기존 행을 유지하십시오.</translation>
</message>
<message>
<source>Import {1}</source>
<translation>{1} 가져오기</translation>
</message>
<message>
<source>Import</source>
<translation>가져오기</translation>
</message>
<message>
<source>Reading…</source>
<translation>읽는 중…</translation>
</message>
<message>
<source>Grid</source>
<translation>계통</translation>
</message>
<message>
<source>Import {1}…</source>
<translation>{1} 가져오기…</translation>
</message>
<message>
<source>Import load…</source>
<translation>부하 가져오기…</translation>
</message>
<message>
<source>{1} MW installed, {2} MW of peak load.</source>
<translation>설비용량 {1} MW, 첨두부하 {2} MW.</translation>
</message>
<message>
<source>All</source>
<translation>전체</translation>
</message>
<message>
<source>None</source>
<translation>없음</translation>
</message>
<message>
<source>There are no {1} yet.</source>
<translation>아직 {1} 항목이 없습니다.</translation>
</message>
<message>
<source>Add them on their tab.</source>
<translation>해당 탭에서 추가하십시오.</translation>
</message>
<message>
<source>Reliability data</source>
<translation>신뢰도 데이터</translation>
</message>
<message>
<source>Optional; shown on the charts</source>
<translation>선택 사항, 차트에 표시됨</translation>
</message>
<message>
<source>Title</source>
<translation>제목</translation>
</message>
<message>
<source>{1} table</source>
<translation>{1} 표</translation>
</message>
<message>
<source>Show</source>
<translation>보기</translation>
</message>
<message>
<source>Go to the first problem</source>
<translation>첫 번째 문제로 이동</translation>
</message>
<message>
<source>Leave the table</source>
<translation>표에서 나가기</translation>
</message>
<message>
<source>problem</source>
<translation>문제</translation>
</message>
<message>
<source>problems</source>
<translation>문제</translation>
</message>
<message>
<source>The data has a problem.</source>
<translation>데이터에 문제가 있습니다.</translation>
</message>
<message>
<source>The data cannot be used yet.</source>
<translation>아직 데이터를 사용할 수 없습니다.</translation>
</message>
<message>
<source>Discard your changes?</source>
<translation>변경 내용을 버리시겠습니까?</translation>
</message>
<message>
<source>The study will stay as it was.</source>
<translation>해석은 이전 상태로 유지됩니다.</translation>
</message>
<message>
<source>Discard</source>
<translation>버리기</translation>
</message>
<message>
<source>add {1}</source>
<translation>{1} 추가</translation>
</message>
<message>
<source>Also taken out of {1}: {2}.</source>
<translation>{1}에서도 제외했습니다: {2}.</translation>
</message>
<message>
<source>read again</source>
<translation>다시 읽기</translation>
</message>
<message>
<source>A {1} has this name.</source>
<translation>같은 이름의 {1}이(가) 있습니다.</translation>
</message>
<message>
<source>Choose another.</source>
<translation>다른 것을 선택하십시오.</translation>
</message>
<message>
<source>Another {1} is named {2}.</source>
<translation>이름이 {2}인 {1}이(가) 이미 있습니다.</translation>
</message>
<message>
<source>Choose another name.</source>
<translation>다른 이름을 지정하십시오.</translation>
</message>
<message>
<source>Edited ({1}); otherwise {2}</source>
<translation>Edited ({1}); otherwise {2}</translation>
</message>
<message>
<source>various</source>
<translation>여러 값</translation>
</message>
<message>
<source>State</source>
<translation>State</translation>
</message>
<message>
<source>Choose the sheet and the row that hold the columns' names.</source>
<translation>시트와 열 이름이 있는 행을 선택하십시오.</translation>
</message>
<message>
<source>Types to keep</source>
<translation>포함할 유형</translation>
</message>
<message>
<source>Keep the {1} that the study has, and update those of the same name</source>
<translation>해석의 기존 {1}을(를) 유지하고 이름이 같은 행은 갱신</translation>
</message>
<message>
<source>row</source>
<translation>행</translation>
</message>
<message>
<source>rows</source>
<translation>행</translation>
</message>
<message>
<source>{1} to import.</source>
<translation>{1}을(를) 가져옵니다.</translation>
</message>
<message>
<source>Each row is one hour.</source>
<translation>각 행은 1시간입니다.</translation>
</message>
<message>
<source>The ticked columns are added up, as for several regions or plants.</source>
<translation>여러 지역이나 발전소를 합칠 때처럼 선택한 열을 합산합니다.</translation>
</message>
<message>
<source>Sheet</source>
<translation>시트</translation>
</message>
<message>
<source>Header row</source>
<translation>머리글 행</translation>
</message>
<message>
<source>Preview</source>
<translation>미리 보기</translation>
</message>
<message>
<source>{1}, column {2}</source>
<translation>{1}, {2}번째 열</translation>
</message>
<message>
<source>and…</source>
<translation>추가…</translation>
</message>
<message>
<source>none</source>
<translation>없음</translation>
</message>
<message>
<source>&amp;Add</source>
<translation>추가(&amp;A)</translation>
</message>
<message>
<source>Add a new {1}</source>
<translation>새 {1} 추가</translation>
</message>
<message>
<source>D&amp;uplicate</source>
<translation>복제(&amp;U)</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>삭제(&amp;D)</translation>
</message>
<message>
<source>Rename</source>
<translation>이름 바꾸기</translation>
</message>
<message>
<source>Duplicate</source>
<translation>복제</translation>
</message>
<message>
<source>Delete</source>
<translation>삭제</translation>
</message>
<message>
<source>Click Add, or paste them into their table under Edit data.</source>
<translation>추가를 클릭하거나 데이터 편집에서 해당 표에 붙여넣으십시오.</translation>
</message>
<message>
<source>Nothing matches the filter.</source>
<translation>필터와 일치하는 항목이 없습니다.</translation>
</message>
<message>
<source>Paste</source>
<translation>붙여넣기</translation>
</message>
<message>
<source>Paste cells copied from a spreadsheet</source>
<translation>스프레드시트에서 복사한 셀 붙여넣기</translation>
</message>
<message>
<source>Copy all</source>
<translation>모두 복사</translation>
</message>
<message>
<source>Copy the table with its headers, for a spreadsheet</source>
<translation>스프레드시트용으로 표를 머리글과 함께 복사</translation>
</message>
<message>
<source>Copy</source>
<translation>복사</translation>
</message>
<message>
<source>Cut</source>
<translation>잘라내기</translation>
</message>
<message>
<source>Clear cells</source>
<translation>셀 지우기</translation>
</message>
<message>
<source>Duplicate rows</source>
<translation>행 복제</translation>
</message>
<message>
<source>Delete rows</source>
<translation>행 삭제</translation>
</message>
<message>
<source>Add the missing {1}: {2}</source>
<translation>누락된 {1} 추가: {2}</translation>
</message>
<message>
<source>Copied {1}.</source>
<translation>{1}을(를) 복사했습니다.</translation>
</message>
<message>
<source>The clipboard holds no text.</source>
<translation>클립보드에 텍스트가 없습니다.</translation>
</message>
<message>
<source>Copy some cells first.</source>
<translation>먼저 셀을 복사하십시오.</translation>
</message>
<message>
<source>Pasted {1}, {2} of them new.</source>
<translation>{1}을(를) 붙여넣었으며, 그중 {2}개는 새 행입니다.</translation>
</message>
<message>
<source>Nothing was pasted.</source>
<translation>아무것도 붙여넣지 않았습니다.</translation>
</message>
<message>
<source>edit {1}</source>
<translation>{1} 편집</translation>
</message>
<message>
<source>choose {1}</source>
<translation>{1} 선택</translation>
</message>
<message>
<source>The column {1} is unknown.{2}</source>
<translation>{1} 열을 인식할 수 없습니다.{2}</translation>
</message>
<message>
<source>Rename it, or leave it out.</source>
<translation>이름을 바꾸거나 제외하십시오.</translation>
</message>
<message>
<source>A column has no header.</source>
<translation>머리글이 없는 열이 있습니다.</translation>
</message>
<message>
<source>Name it as this table does, or leave it out.</source>
<translation>이 표와 같은 열 이름을 지정하거나 제외하십시오.</translation>
</message>
<message>
<source>There are more columns than fit here.</source>
<translation>열이 너무 많아 여기에 들어가지 않습니다.</translation>
</message>
<message>
<source>Start further left, or copy fewer columns.</source>
<translation>더 왼쪽에서 시작하거나 복사할 열 수를 줄이십시오.</translation>
</message>
<message>
<source>There are {1} rows; the limit is {2}.</source>
<translation>행이 {1}개입니다. 한도는 {2}개입니다.</translation>
</message>
<message>
<source>Import…</source>
<translation>가져오기…</translation>
</message>
<message>
<source>From a CSV or XLSX file, whatever its columns are called</source>
<translation>열 이름에 관계없이 CSV 또는 XLSX 파일에서 가져오기</translation>
</message>
<message>
<source>Imported {1} from {2}.</source>
<translation>{2}에서 {1}을(를) 가져왔습니다.</translation>
</message>
<message>
<source>Import the hourly {1}</source>
<translation>시간별 {1} 가져오기</translation>
</message>
<message>
<source>{1} the {2}</source>
<translation>{2} {1}</translation>
</message>
<message>
<source>import</source>
<translation>가져오기</translation>
</message>
<message>
<source>remove</source>
<translation>제거</translation>
</message>
<message>
<source>An hourly series, from CSV or XLSX</source>
<translation>CSV 또는 XLSX의 시간별 시계열</translation>
</message>
<message>
<source>Columns…</source>
<translation>열…</translation>
</message>
<message>
<source>Remove</source>
<translation>제거</translation>
</message>
<message>
<source>Choose a MATPOWER case</source>
<translation>MATPOWER 케이스 선택</translation>
</message>
<message>
<source>MATPOWER cases (*.m)</source>
<translation>MATPOWER 케이스 (*.m)</translation>
</message>
<message>
<source>Station from a template…</source>
<translation>템플릿으로 변전소 만들기…</translation>
</message>
<message>
<source>Single bus, ring, breaker-and-a-half and more.</source>
<translation>단모선, 환상모선, 1.5 차단기 방식 등.</translation>
</message>
<message>
<source>Station diagram</source>
<translation>변전소 단선도</translation>
</message>
<message>
<source>Draw the station; its events are derived.</source>
<translation>변전소를 그리면 사건이 도출됩니다.</translation>
</message>
<message>
<source>Station event list</source>
<translation>변전소 사건 목록</translation>
</message>
<message>
<source>List the feeders and events by hand.</source>
<translation>피더와 사건을 직접 입력합니다.</translation>
</message>
<message>
<source>Spares study</source>
<translation>예비품 해석</translation>
</message>
<message>
<source>How many spare units a converter station needs.</source>
<translation>변환소에 필요한 예비품 수를 구합니다.</translation>
</message>
<message>
<source>Records study…</source>
<translation>고장 기록 해석…</translation>
</message>
<message>
<source>Failure rates from an outage log, CSV or XLSX.</source>
<translation>고장 기록(CSV 또는 XLSX)에서 고장률을 구합니다.</translation>
</message>
<message>
<source>Generation study</source>
<translation>발전 해석</translation>
</message>
<message>
<source>Whether the units can meet the hourly load.</source>
<translation>발전기가 시간별 부하를 감당할 수 있는지 평가합니다.</translation>
</message>
<message>
<source>Composite study</source>
<translation>복합계통 해석</translation>
</message>
<message>
<source>Generation and transmission together.</source>
<translation>발전과 송전을 함께 평가합니다.</translation>
</message>
<message>
<source>Composite from MATPOWER…</source>
<translation>MATPOWER로 복합계통 만들기…</translation>
</message>
<message>
<source>Buses, generators and branches from a case file.</source>
<translation>케이스 파일에서 모선, 발전기, 선로를 가져옵니다.</translation>
</message>
<message>
<source>SRAP {1}, Python {2}, PySide6 {3}</source>
<translation>SRAP {1}, Python {2}, PySide6 {3}</translation>
</message>
<message>
<source>Your study is still open and unharmed.</source>
<translation>해석은 손상 없이 그대로 열려 있습니다.</translation>
</message>
<message>
<source>Save the details, and send them with a report of the fault.</source>
<translation>세부 정보를 저장하여 오류 보고와 함께 보내십시오.</translation>
</message>
<message>
<source>SRAP met an error that it did not expect.</source>
<translation>SRAP에서 예기치 않은 오류가 발생했습니다.</translation>
</message>
<message>
<source>Save details…</source>
<translation>세부 정보 저장…</translation>
</message>
<message>
<source>Save the details</source>
<translation>세부 정보 저장</translation>
</message>
<message>
<source>Text file</source>
<translation>텍스트 파일</translation>
</message>
<message>
<source>The file was not saved.</source>
<translation>파일이 저장되지 않았습니다.</translation>
</message>
<message>
<source>System</source>
<translation>계통</translation>
</message>
<message>
<source>Import &amp;units…</source>
<translation>발전기 가져오기(&amp;U)…</translation>
</message>
<message>
<source>unit</source>
<translation>설비</translation>
</message>
<message>
<source>units</source>
<translation>설비</translation>
</message>
<message>
<source>{1}, {2} MW installed.</source>
<translation>{1}, 설비용량 {2} MW.</translation>
</message>
<message>
<source>Tutorial</source>
<translation>따라 하기</translation>
</message>
<message>
<source>The window</source>
<translation>화면 구성</translation>
</message>
<message>
<source>Station study</source>
<translation>변전소 해석</translation>
</message>
<message>
<source>Single-line diagrams</source>
<translation>단선도</translation>
</message>
<message>
<source>Records study</source>
<translation>고장 기록 해석</translation>
</message>
<message>
<source>Files</source>
<translation>파일</translation>
</message>
<message>
<source>Command line and Python</source>
<translation>명령줄과 Python</translation>
</message>
<message>
<source>Cores and clusters</source>
<translation>코어와 클러스터</translation>
</message>
<message>
<source>Validation</source>
<translation>검증</translation>
</message>
<message>
<source>Speed</source>
<translation>속도</translation>
</message>
<message>
<source>Installing</source>
<translation>설치</translation>
</message>
<message>
<source>Architecture</source>
<translation>구조</translation>
</message>
<message>
<source>SRAP manual</source>
<translation>SRAP 설명서</translation>
</message>
<message>
<source>Contents</source>
<translation>목차</translation>
</message>
<message>
<source>Find on this page</source>
<translation>이 페이지에서 찾기</translation>
</message>
<message>
<source>Find</source>
<translation>찾기</translation>
</message>
<message>
<source>Back</source>
<translation>뒤로</translation>
</message>
<message>
<source>Planned types</source>
<translation>계획정지 유형</translation>
</message>
<message>
<source>Causes to keep</source>
<translation>포함할 원인</translation>
</message>
<message>
<source>(no type)</source>
<translation>(유형 없음)</translation>
</message>
<message>
<source>{1} rows: {2}.</source>
<translation>{1} 행: {2}.</translation>
</message>
<message>
<source>Row {1}: {2}</source>
<translation>{1}행: {2}</translation>
</message>
<message>
<source>Send figures to another study</source>
<translation>다른 해석으로 수치 보내기</translation>
</message>
<message>
<source>Exponential</source>
<translation>지수분포</translation>
</message>
<message>
<source>Weibull</source>
<translation>와이블</translation>
</message>
<message>
<source>Optional: uses the rate per km</source>
<translation>선택 사항: km당 고장률 사용</translation>
</message>
<message>
<source>Receivers</source>
<translation>받는 항목</translation>
</message>
<message>
<source>&amp;Figures of</source>
<translation>보낼 항목(&amp;F)</translation>
</message>
<message>
<source>&amp;Repair time</source>
<translation>복구시간(&amp;R)</translation>
</message>
<message>
<source>For a &amp;length (km)</source>
<translation>적용 길이(km)(&amp;L)</translation>
</message>
<message>
<source>Send</source>
<translation>보내기</translation>
</message>
<message>
<source>Open…</source>
<translation>열기…</translation>
</message>
<message>
<source>All shown</source>
<translation>표시된 항목 전체</translation>
</message>
<message>
<source>A component's active rate is set.</source>
<translation>설비에는 능동 고장률이 설정됩니다.</translation>
</message>
<message>
<source>Components and groups take a Weibull law's mean.</source>
<translation>설비와 그룹에는 와이블 분포의 평균이 적용됩니다.</translation>
</message>
<message>
<source>Open the study that is to take them</source>
<translation>수치를 받을 해석 열기</translation>
</message>
<message>
<source>The study that is to take the figures</source>
<translation>수치를 받을 해석</translation>
</message>
<message>
<source>{1} has errors, or nothing that can take a failure rate.</source>
<translation>{1}에 오류가 있거나 고장률을 받을 수 있는 항목이 없습니다.</translation>
</message>
<message>
<source>Weibull scale {1} h, shape {2}</source>
<translation>와이블 척도모수 {1} h, 형상모수 {2}</translation>
</message>
<message>
<source>mean {1} h</source>
<translation>평균 {1} h</translation>
</message>
<message>
<source>Rate {1} a year; repair: {2}.</source>
<translation>고장률 연 {1}회, 복구: {2}.</translation>
</message>
<message>
<source>The figures were not sent.</source>
<translation>수치를 보내지 못했습니다.</translation>
</message>
<message>
<source>Fix the errors in {1} first.</source>
<translation>먼저 {1}의 오류를 수정하십시오.</translation>
</message>
<message>
<source>take figures from a log</source>
<translation>고장 기록의 수치 적용</translation>
</message>
<message>
<source>{1} took the figures of {2}.</source>
<translation>{1}에 {2}의 수치를 적용했습니다.</translation>
</message>
<message>
<source>Choose an outage log</source>
<translation>고장 기록 선택</translation>
</message>
<message>
<source>Send figures…</source>
<translation>수치 보내기…</translation>
</message>
<message>
<source>To events, components or groups of another study</source>
<translation>다른 해석의 사건, 설비 또는 그룹으로 보내기</translation>
</message>
<message>
<source>Columns and filters…</source>
<translation>열 및 필터…</translation>
</message>
<message>
<source>Another log…</source>
<translation>다른 고장 기록…</translation>
</message>
<message>
<source>Add as a pair</source>
<translation>쌍으로 추가</translation>
</message>
<message>
<source>Double circuits</source>
<translation>2회선</translation>
</message>
<message>
<source>No log yet</source>
<translation>아직 고장 기록 없음</translation>
</message>
<message>
<source>Likely pairs</source>
<translation>쌍 후보</translation>
</message>
<message>
<source>No other assets tend to go out together</source>
<translation>함께 정지하는 경향이 있는 다른 설비 없음</translation>
</message>
<message>
<source>{1} pair 1</source>
<translation>{1} pair 1</translation>
</message>
<message>
<source>add pair</source>
<translation>쌍 추가</translation>
</message>
<message>
<source>Log</source>
<translation>고장 기록</translation>
</message>
<message>
<source>Columns and &amp;filters…</source>
<translation>열 및 필터(&amp;F)…</translation>
</message>
<message>
<source>Se&amp;nd figures to another study…</source>
<translation>다른 해석으로 수치 보내기(&amp;N)…</translation>
</message>
<message>
<source>{1} study</source>
<translation>{1} 해석</translation>
</message>
<message>
<source>seed {1}</source>
<translation>시드 {1}</translation>
</message>
<message>
<source>Warning</source>
<translation>경고</translation>
</message>
<message>
<source>Inputs</source>
<translation>입력</translation>
</message>
<message>
<source>Diagram</source>
<translation>도면</translation>
</message>
<message>
<source>These are the first {1} of {2} rows.</source>
<translation>전체 {2}개 행 중 처음 {1}개입니다.</translation>
</message>
<message>
<source>The workbook holds them all.</source>
<translation>통합 문서에는 모두 들어 있습니다.</translation>
</message>
<message>
<source>None.</source>
<translation>없음.</translation>
</message>
<message>
<source>Add two or more results: run, add, change something and run again; or add files.</source>
<translation>결과를 두 개 이상 추가하십시오. 실행하여 추가한 뒤 입력을 바꿔 다시 실행하거나, 파일을 추가하면 됩니다.</translation>
</message>
<message>
<source>Compare</source>
<translation>비교</translation>
</message>
<message>
<source>Variants</source>
<translation>대안</translation>
</message>
<message>
<source>The first is the base.</source>
<translation>첫 번째가 기준입니다.</translation>
</message>
<message>
<source>Double-click to rename.</source>
<translation>이름을 바꾸려면 두 번 클릭하십시오.</translation>
</message>
<message>
<source>Add current result</source>
<translation>현재 결과 추가</translation>
</message>
<message>
<source>Add files…</source>
<translation>파일 추가…</translation>
</message>
<message>
<source>Make base</source>
<translation>기준으로 설정</translation>
</message>
<message>
<source>There is no up-to-date result.</source>
<translation>최신 결과가 없습니다.</translation>
</message>
<message>
<source>Run the study first.</source>
<translation>먼저 해석을 실행하십시오.</translation>
</message>
<message>
<source>{1} was not added: a comparison holds {2} results.</source>
<translation>{1}을(를) 추가하지 못했습니다. 결과는 {2}개까지 비교할 수 있습니다.</translation>
</message>
<message>
<source>Remove one.</source>
<translation>하나를 제거하십시오.</translation>
</message>
<message>
<source>Studies to run and compare</source>
<translation>실행하여 비교할 해석</translation>
</message>
<message>
<source>Each result is compared with {1}.</source>
<translation>각 결과를 {1}과(와) 비교합니다.</translation>
</message>
<message>
<source>Close</source>
<translation>닫기</translation>
</message>
<message>
<source>Stop</source>
<translation>중지</translation>
</message>
<message>
<source>Calculating…</source>
<translation>계산 중…</translation>
</message>
<message>
<source>Stopped.</source>
<translation>중지되었습니다.</translation>
</message>
<message>
<source>{1} picture</source>
<translation>{1} 그림</translation>
</message>
<message>
<source>Export picture</source>
<translation>그림 내보내기</translation>
</message>
<message>
<source>Also each of the {1} alone ({2})</source>
<translation>{1}별 개별 차트도 포함 ({2})</translation>
</message>
<message>
<source>picture</source>
<translation>그림</translation>
</message>
<message>
<source>pictures</source>
<translation>그림</translation>
</message>
<message>
<source>Export report</source>
<translation>보고서 내보내기</translation>
</message>
<message>
<source>PDF report</source>
<translation>PDF 보고서</translation>
</message>
<message>
<source>Export workbook</source>
<translation>통합 문서 내보내기</translation>
</message>
<message>
<source>XLSX workbook</source>
<translation>XLSX 통합 문서</translation>
</message>
<message>
<source>Save the result</source>
<translation>결과 저장</translation>
</message>
<message>
<source>SRAP result</source>
<translation>SRAP 결과</translation>
</message>
<message>
<source>It holds the input as it was run, not as it is now.</source>
<translation>현재 입력이 아니라 실행 당시의 입력이 들어 있습니다.</translation>
</message>
<message>
<source>The chart is on the clipboard.</source>
<translation>차트를 클립보드에 복사했습니다.</translation>
</message>
<message>
<source>Save table</source>
<translation>표 저장</translation>
</message>
<message>
<source>CSV table</source>
<translation>CSV 표</translation>
</message>
<message>
<source>This result is out of date: the input has changed since.</source>
<translation>실행 후 입력이 변경되어 이 결과는 최신이 아닙니다.</translation>
</message>
<message>
<source>Saved {1}.{2}</source>
<translation>{1}을(를) 저장했습니다.{2}</translation>
</message>
<message>
<source>Choose a folder for the {1}s</source>
<translation>{1} 저장 폴더 선택</translation>
</message>
<message>
<source>Replace {1}?</source>
<translation>{1}을(를) 덮어쓰시겠습니까?</translation>
</message>
<message>
<source>file</source>
<translation>파일</translation>
</message>
<message>
<source>files</source>
<translation>파일</translation>
</message>
<message>
<source>Replace</source>
<translation>덮어쓰기</translation>
</message>
<message>
<source>Writing {1}s…</source>
<translation>{1} 저장 중…</translation>
</message>
<message>
<source>Saved {1} of {2} in {3}</source>
<translation>{2} 중 {1}개를 {3}에 저장했습니다</translation>
</message>
<message>
<source>Report, full width</source>
<translation>보고서, 전체 너비</translation>
</message>
<message>
<source>Report, low</source>
<translation>보고서, 낮은 높이</translation>
</message>
<message>
<source>Journal column</source>
<translation>논문 한 단</translation>
</message>
<message>
<source>Slide, 16:9</source>
<translation>슬라이드, 16:9</translation>
</message>
<message>
<source>PNG picture</source>
<translation>PNG 그림</translation>
</message>
<message>
<source>SVG picture</source>
<translation>SVG 그림</translation>
</message>
<message>
<source>Width</source>
<translation>너비</translation>
</message>
<message>
<source>cm</source>
<translation>cm</translation>
</message>
<message>
<source>Height</source>
<translation>높이</translation>
</message>
<message>
<source>Resolution</source>
<translation>해상도</translation>
</message>
<message>
<source>dpi</source>
<translation>dpi</translation>
</message>
<message>
<source>Export all charts</source>
<translation>모든 차트 내보내기</translation>
</message>
<message>
<source>Size</source>
<translation>크기</translation>
</message>
<message>
<source>Custom</source>
<translation>사용자 지정</translation>
</message>
<message>
<source>Format</source>
<translation>형식</translation>
</message>
<message>
<source>Export…</source>
<translation>내보내기…</translation>
</message>
<message>
<source>{1} × {2} pixels</source>
<translation>{1} × {2} 픽셀</translation>
</message>
<message>
<source>The picture would be too large.</source>
<translation>그림이 너무 커집니다.</translation>
</message>
<message>
<source>Lower the resolution or the size.</source>
<translation>해상도나 크기를 줄이십시오.</translation>
</message>
<message>
<source>Save CSV…</source>
<translation>CSV 저장…</translation>
</message>
<message>
<source>Chart</source>
<translation>차트</translation>
</message>
<message>
<source>One</source>
<translation>하나만</translation>
</message>
<message>
<source>Keep only the name last clicked</source>
<translation>마지막으로 클릭한 이름만 유지</translation>
</message>
<message>
<source>Show the figures</source>
<translation>수치 표시</translation>
</message>
<message>
<source>Copy chart</source>
<translation>차트 복사</translation>
</message>
<message>
<source>Only years with an outage</source>
<translation>정전이 발생한 해만</translation>
</message>
<message>
<source>First {1}</source>
<translation>처음 {1}개</translation>
</message>
<message>
<source>A chart shows up to {1}, one for each colour.</source>
<translation>차트에는 색상별로 하나씩 최대 {1}개가 표시됩니다.</translation>
</message>
<message>
<source>Convergence</source>
<translation>수렴</translation>
</message>
<message>
<source>Answer</source>
<translation>Answer</translation>
</message>
<message>
<source>This is a fault in SRAP ({1}).</source>
<translation>SRAP 내부 오류입니다({1}).</translation>
</message>
<message>
<source>Your study is unharmed.</source>
<translation>해석은 손상되지 않았습니다.</translation>
</message>
<message>
<source>spare</source>
<translation>예비품</translation>
</message>
<message>
<source>spares</source>
<translation>예비품</translation>
</message>
<message>
<source>{1} of {2}</source>
<translation>{2} 중 {1}</translation>
</message>
<message>
<source>load shared</source>
<translation>부하 분담</translation>
</message>
<message>
<source>Block diagram</source>
<translation>블록도</translation>
</message>
<message>
<source>Add a group below to begin.</source>
<translation>시작하려면 아래에서 그룹을 추가하십시오.</translation>
</message>
<message>
<source>State diagram</source>
<translation>상태도</translation>
</message>
<message>
<source>Pick a group to see its states.</source>
<translation>상태를 보려면 그룹을 선택하십시오.</translation>
</message>
<message>
<source>U is the unavailability.</source>
<translation>U는 비가용도입니다.</translation>
</message>
<message>
<source>Deeper colour drives more of the station's.</source>
<translation>색이 진할수록 변환소 비가용도에 미치는 영향이 큽니다.</translation>
</message>
<message>
<source>States of {1}</source>
<translation>{1}의 상태</translation>
</message>
<message>
<source>nλ = {1}/yr, R = {2} h, r = {3} h</source>
<translation>nλ = {1}/년, R = {2} h, r = {3} h</translation>
</message>
<message>
<source>In brackets: units out of stock</source>
<translation>괄호 안: 재고에서 빠진 수량</translation>
</message>
<message>
<source>Waiting</source>
<translation>대기</translation>
</message>
<message>
<source>Use the spares of &amp;least total cost</source>
<translation>총비용이 최소인 예비품 적용(&amp;L)</translation>
</message>
<message>
<source>Use the cheapest spares for the &amp;target</source>
<translation>목표를 만족하는 최저 비용 예비품 적용(&amp;T)</translation>
</message>
<message>
<source>Station</source>
<translation>변전소</translation>
</message>
<message>
<source>change spares</source>
<translation>예비품 변경</translation>
</message>
<message>
<source>Single-line diagram</source>
<translation>단선도</translation>
</message>
<message>
<source>Fdr</source>
<translation>Fdr</translation>
</message>
<message>
<source>move {1}</source>
<translation>{1} 이동</translation>
</message>
<message>
<source>tidy up</source>
<translation>정돈</translation>
</message>
<message>
<source>change {1}</source>
<translation>{1} 변경</translation>
</message>
<message>
<source>That wire would join both ends of {1}.</source>
<translation>이 연결선은 {1}의 양 끝을 서로 잇게 됩니다.</translation>
</message>
<message>
<source>Connect it elsewhere.</source>
<translation>다른 곳에 연결하십시오.</translation>
</message>
<message>
<source>Cancel</source>
<translation>취소</translation>
</message>
<message>
<source>Derive</source>
<translation>도출</translation>
</message>
<message>
<source>Derived events</source>
<translation>도출된 사건</translation>
</message>
<message>
<source>Right after</source>
<translation>사건 직후</translation>
</message>
<message>
<source>After switching</source>
<translation>절체 후</translation>
</message>
<message>
<source>Pick an event to see what it does.</source>
<translation>영향을 보려면 사건을 선택하십시오.</translation>
</message>
<message>
<source>What happens</source>
<translation>사건 경과</translation>
</message>
<message>
<source>Table…</source>
<translation>표…</translation>
</message>
<message>
<source>Save as text…</source>
<translation>텍스트로 저장…</translation>
</message>
<message>
<source>Deriving the events…</source>
<translation>사건 도출 중…</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>취소되었습니다.</translation>
</message>
<message>
<source>and {1} hand-written</source>
<translation>직접 입력 {1}건</translation>
</message>
<message>
<source>derived event</source>
<translation>도출된 사건</translation>
</message>
<message>
<source>derived events</source>
<translation>도출된 사건</translation>
</message>
<message>
<source>already out</source>
<translation>이미 정지</translation>
</message>
<message>
<source>after switching</source>
<translation>절체 후</translation>
</message>
<message>
<source>right after the event</source>
<translation>사건 직후</translation>
</message>
<message>
<source>Faulted, or out</source>
<translation>고장 또는 정지</translation>
</message>
<message>
<source>Operated</source>
<translation>동작</translation>
</message>
<message>
<source>Without supply</source>
<translation>정전</translation>
</message>
<message>
<source>Partial result.</source>
<translation>부분 결과입니다.</translation>
</message>
<message>
<source>Share of {1}: {2}</source>
<translation>{1} 기여율: {2}</translation>
</message>
<message>
<source>Annual</source>
<translation>연간</translation>
</message>
<message>
<source>{1}Annual LOLF and LODL of each feeder</source>
<translation>{1}피더별 연간 LOLF 및 LODL</translation>
</message>
<message>
<source>Source</source>
<translation>전원</translation>
</message>
<message>
<source>Line</source>
<translation>선로</translation>
</message>
<message>
<source>Bus</source>
<translation>모선</translation>
</message>
<message>
<source>Breaker</source>
<translation>차단기</translation>
</message>
<message>
<source>Disconnector</source>
<translation>단로기</translation>
</message>
<message>
<source>Fuse</source>
<translation>퓨즈</translation>
</message>
<message>
<source>Transformer</source>
<translation>변압기</translation>
</message>
<message>
<source>Load</source>
<translation>부하</translation>
</message>
<message>
<source>Pick a symbol above and click here to place it, or start from a template under New.</source>
<translation>위에서 기호를 선택하고 여기를 클릭하여 배치하거나, 새로 만들기의 템플릿으로 시작하십시오.</translation>
</message>
<message>
<source>Properties</source>
<translation>속성</translation>
</message>
<message>
<source>Events</source>
<translation>사건</translation>
</message>
<message>
<source>Results</source>
<translation>결과</translation>
</message>
<message>
<source>Maintenance time Disconnector 1/yr</source>
<translation>Maintenance time Disconnector 1/yr</translation>
</message>
<message>
<source>Rotate</source>
<translation>회전</translation>
</message>
<message>
<source>Backspace</source>
<translation>Backspace</translation>
</message>
<message>
<source>Zoom in</source>
<translation>확대</translation>
</message>
<message>
<source>Zoom out</source>
<translation>축소</translation>
</message>
<message>
<source>Fit</source>
<translation>화면 맞춤</translation>
</message>
<message>
<source>Tidy</source>
<translation>정돈</translation>
</message>
<message>
<source>Select all</source>
<translation>모두 선택</translation>
</message>
<message>
<source>Select next</source>
<translation>다음 선택</translation>
</message>
<message>
<source>Select previous</source>
<translation>이전 선택</translation>
</message>
<message>
<source>Fix the errors on the Data tab to see the diagram.</source>
<translation>단선도를 보려면 데이터 탭에서 오류를 수정하십시오.</translation>
</message>
<message>
<source>It holds the events alone: no diagram, loads, customers or settings.</source>
<translation>사건만 저장되며 단선도, 부하, 수용가, 설정은 포함되지 않습니다.</translation>
</message>
<message>
<source>Feeders with no supply are left out.</source>
<translation>전력이 공급되지 않는 피더는 제외됩니다.</translation>
</message>
<message>
<source>Save the events</source>
<translation>사건 저장</translation>
</message>
<message>
<source>Station text file</source>
<translation>변전소 텍스트 파일</translation>
</message>
<message>
<source>Pick a symbol above and click to place it.</source>
<translation>위에서 기호를 선택하고 클릭하여 배치하십시오.</translation>
</message>
<message>
<source>Hold Shift to place several.</source>
<translation>여러 개를 배치하려면 Shift 키를 누르고 계십시오.</translation>
</message>
<message>
<source>Drag from an end to another end, a wire or a bus to connect them.</source>
<translation>연결하려면 단자에서 다른 단자, 연결선 또는 모선으로 드래그하십시오.</translation>
</message>
<message>
<source>Click a wire and press Delete to part them.</source>
<translation>연결을 끊으려면 연결선을 클릭하고 Delete 키를 누르십시오.</translation>
</message>
<message>
<source>Click or drag a box to select.</source>
<translation>클릭하거나 영역을 드래그하여 선택하십시오.</translation>
</message>
<message>
<source>R rotates, and the arrow keys move.</source>
<translation>R 키로 회전하고 화살표 키로 이동합니다.</translation>
</message>
<message>
<source>The wheel zooms, and the right button pans.</source>
<translation>휠로 확대·축소하고 오른쪽 버튼으로 화면을 이동합니다.</translation>
</message>
<message>
<source>Drawing</source>
<translation>그리기</translation>
</message>
<message>
<source>{1} selected.</source>
<translation>{1} 선택됨.</translation>
</message>
<message>
<source>symbol</source>
<translation>기호</translation>
</message>
<message>
<source>symbols</source>
<translation>기호</translation>
</message>
<message>
<source>A change applies to all.</source>
<translation>변경 내용은 모두에 적용됩니다.</translation>
</message>
<message>
<source>Not changed: {1}</source>
<translation>변경되지 않음: {1}</translation>
</message>
<message>
<source>Each component's share of the chosen index.</source>
<translation>선택한 지수에 대한 설비별 기여율입니다.</translation>
</message>
<message>
<source>An event with two causes gives half to each.</source>
<translation>원인이 둘인 사건은 각각에 절반씩 배분됩니다.</translation>
</message>
<message>
<source>Index</source>
<translation>지수</translation>
</message>
<message>
<source>Feeder</source>
<translation>피더</translation>
</message>
<message>
<source>Run the study (F5) to see its figures on the diagram.</source>
<translation>단선도에서 수치를 보려면 해석을 실행(F5)하십시오.</translation>
</message>
<message>
<source>Default equipment data</source>
<translation>기본 설비 데이터</translation>
</message>
<message>
<source>Kind</source>
<translation>종류</translation>
</message>
<message>
<source>Figure</source>
<translation>항목</translation>
</message>
<message>
<source>Value</source>
<translation>값</translation>
</message>
<message>
<source>Unit</source>
<translation>단위</translation>
</message>
<message>
<source>Source of data</source>
<translation>데이터 출처</translation>
</message>
<message>
<source>Templates and newly placed components start with these figures.</source>
<translation>템플릿과 새로 배치하는 설비에는 이 수치가 초기값으로 적용됩니다.</translation>
</message>
<message>
<source>Existing components keep theirs.</source>
<translation>기존 설비의 수치는 유지됩니다.</translation>
</message>
<message>
<source>Repair distribution</source>
<translation>복구시간 분포</translation>
</message>
<message>
<source>Exponential needs only the mean.</source>
<translation>지수분포는 평균만 있으면 됩니다.</translation>
</message>
<message>
<source>Weibull can follow recorded repair times more closely.</source>
<translation>와이블 분포는 기록된 복구시간을 더 가깝게 나타낼 수 있습니다.</translation>
</message>
<message>
<source>Below 1 the times spread widely; 1 is exponential; above 1 they gather near the scale.</source>
<translation>1보다 작으면 시간이 넓게 퍼지고, 1이면 지수분포이며, 1보다 크면 척도모수 부근에 모입니다.</translation>
</message>
<message>
<source>Mean switching time</source>
<translation>평균 절체시간</translation>
</message>
<message>
<source>Give a shape, or choose exponential repair.</source>
<translation>형상모수를 입력하거나 복구시간 분포로 지수분포를 선택하십시오.</translation>
</message>
<message>
<source>Weibull scale</source>
<translation>와이블 척도모수</translation>
</message>
<message>
<source>Mean repair time</source>
<translation>평균 복구시간</translation>
</message>
<message>
<source>Repair time (h)</source>
<translation>복구시간 (h)</translation>
</message>
<message>
<source>The repair time's distribution appears here.</source>
<translation>복구시간 분포가 여기에 표시됩니다.</translation>
</message>
<message>
<source>Mean {1} h</source>
<translation>평균 {1} h</translation>
</message>
<message>
<source>90% within {1} h</source>
<translation>90%가 {1} h 이내</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>민감도</translation>
</message>
<message>
<source>Component or event</source>
<translation>설비 또는 사건</translation>
</message>
<message>
<source>Vary</source>
<translation>변화 대상</translation>
</message>
<message>
<source>This must be above the start.</source>
<translation>시작값보다 커야 합니다.</translation>
</message>
<message>
<source>New station from a template</source>
<translation>템플릿으로 새 변전소 만들기</translation>
</message>
<message>
<source>Arrangement</source>
<translation>모선 방식</translation>
</message>
<message>
<source>&amp;Incoming lines</source>
<translation>인입 선로(&amp;I)</translation>
</message>
<message>
<source>&amp;Transformer feeders</source>
<translation>변압기 피더(&amp;T)</translation>
</message>
<message>
<source>Equipment data…</source>
<translation>설비 데이터…</translation>
</message>
<message>
<source>Some of the default equipment data is illustrative.</source>
<translation>기본 설비 데이터 중 일부는 예시용입니다.</translation>
</message>
<message>
<source>Check it before you rely on a result.</source>
<translation>결과를 활용하기 전에 확인하십시오.</translation>
</message>
<message>
<source>Se&amp;nsitivity…</source>
<translation>민감도(&amp;N)…</translation>
</message>
<message>
<source>Default &amp;equipment data…</source>
<translation>기본 설비 데이터(&amp;E)…</translation>
</message>
<message>
<source>vary a figure</source>
<translation>수치 변경</translation>
</message>
<message>
<source>Next tab</source>
<translation>다음 탭</translation>
</message>
<message>
<source>Previous tab</source>
<translation>이전 탭</translation>
</message>
<message>
<source>Filter {1}</source>
<translation>{1} 필터</translation>
</message>
<message>
<source>Reliability studies for power systems</source>
<translation>전력계통 신뢰도 해석</translation>
</message>
<message>
<source>The five studies follow these papers.</source>
<translation>다섯 가지 해석은 다음 논문을 따릅니다.</translation>
</message>
<message>
<source>&amp;New</source>
<translation>새로 만들기(&amp;N)</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>열기(&amp;O)…</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>저장(&amp;S)</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>다른 이름으로 저장(&amp;A)…</translation>
</message>
<message>
<source>&amp;Close study</source>
<translation>해석 닫기(&amp;C)</translation>
</message>
<message>
<source>Edit &amp;data…</source>
<translation>데이터 편집(&amp;D)…</translation>
</message>
<message>
<source>&amp;Run</source>
<translation>실행(&amp;R)</translation>
</message>
<message>
<source>&amp;Stop</source>
<translation>중지(&amp;S)</translation>
</message>
<message>
<source>This &amp;chart as PNG or SVG…</source>
<translation>이 차트를 PNG 또는 SVG로(&amp;C)…</translation>
</message>
<message>
<source>C&amp;opy this chart</source>
<translation>이 차트 복사(&amp;O)</translation>
</message>
<message>
<source>&amp;All charts as PNG or SVG…</source>
<translation>모든 차트를 PNG 또는 SVG로(&amp;A)…</translation>
</message>
<message>
<source>This &amp;table as CSV…</source>
<translation>이 표를 CSV로(&amp;T)…</translation>
</message>
<message>
<source>All ta&amp;bles as CSV…</source>
<translation>모든 표를 CSV로(&amp;B)…</translation>
</message>
<message>
<source>&amp;Export</source>
<translation>내보내기(&amp;E)</translation>
</message>
<message>
<source>&amp;Report as PDF…</source>
<translation>보고서를 PDF로(&amp;R)…</translation>
</message>
<message>
<source>&amp;Workbook as XLSX…</source>
<translation>통합 문서를 XLSX로(&amp;W)…</translation>
</message>
<message>
<source>Save the resul&amp;t…</source>
<translation>결과 저장(&amp;T)…</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>최근 파일 열기(&amp;R)</translation>
</message>
<message>
<source>&amp;Compare…</source>
<translation>비교(&amp;C)…</translation>
</message>
<message>
<source>Keep this result, and set it beside others (Ctrl+K)</source>
<translation>이 결과를 보관하고 다른 결과와 비교 (Ctrl+K)</translation>
</message>
<message>
<source>&amp;Study</source>
<translation>해석(&amp;S)</translation>
</message>
<message>
<source>&amp;View</source>
<translation>보기(&amp;V)</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>설명서(&amp;M)</translation>
</message>
<message>
<source>Open e&amp;xample</source>
<translation>예제 열기(&amp;X)</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>끝내기(&amp;Q)</translation>
</message>
<message>
<source>&amp;File</source>
<translation>파일(&amp;F)</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>실행 취소(&amp;U)</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>편집(&amp;E)</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>테마(&amp;T)</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>언어(&amp;L)</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>도움말(&amp;H)</translation>
</message>
<message>
<source>&amp;Tutorial</source>
<translation>따라 하기(&amp;T)</translation>
</message>
<message>
<source>&amp;About SRAP</source>
<translation>SRAP 정보(&amp;A)</translation>
</message>
<message>
<source>About SRAP</source>
<translation>SRAP 정보</translation>
</message>
<message>
<source>Toolbar</source>
<translation>도구 모음</translation>
</message>
<message>
<source>The language changes when SRAP is next started.</source>
<translation>언어는 다음에 SRAP을 시작할 때 바뀝니다.</translation>
</message>
<message>
<source>Errors</source>
<translation>오류</translation>
</message>
<message>
<source>Edit in forms…</source>
<translation>양식에서 편집…</translation>
</message>
<message>
<source>{1} study, TOML</source>
<translation>{1} 해석, TOML</translation>
</message>
<message>
<source>{1} to fix; see the marked lines.</source>
<translation>{1}을(를) 수정해야 합니다. 표시된 줄을 확인하십시오.</translation>
</message>
<message>
<source>error</source>
<translation>오류</translation>
</message>
<message>
<source>errors</source>
<translation>오류</translation>
</message>
<message>
<source>Save as TOML…</source>
<translation>TOML로 저장…</translation>
</message>
<message>
<source>Save without them</source>
<translation>제외하고 저장</translation>
</message>
<message>
<source>Untitled</source>
<translation>제목 없음</translation>
</message>
<message>
<source>Open a study</source>
<translation>해석 열기</translation>
</message>
<message>
<source>The file cannot be opened.</source>
<translation>파일을 열 수 없습니다.</translation>
</message>
<message>
<source>Save the changes to {1}?</source>
<translation>{1}의 변경 내용을 저장하시겠습니까?</translation>
</message>
<message>
<source>They will be lost otherwise.</source>
<translation>저장하지 않으면 변경 내용이 사라집니다.</translation>
</message>
<message>
<source>Save</source>
<translation>저장</translation>
</message>
<message>
<source>TOML study</source>
<translation>TOML 해석</translation>
</message>
<message>
<source>Save the study</source>
<translation>해석 저장</translation>
</message>
<message>
<source>The study was not saved.</source>
<translation>해석이 저장되지 않았습니다.</translation>
</message>
<message>
<source>Fix this first, or undo it: {1}</source>
<translation>먼저 다음 문제를 수정하거나 실행 취소하십시오: {1}</translation>
</message>
<message>
<source>It cannot hold {1}.</source>
<translation>이 형식에는 {1}을(를) 저장할 수 없습니다.</translation>
</message>
<message>
<source>A TOML study holds everything.</source>
<translation>TOML 해석에는 모든 내용을 저장할 수 있습니다.</translation>
</message>
<message>
<source>Fix the marked lines to save it as one.</source>
<translation>그렇게 저장하려면 표시된 줄을 고치십시오.</translation>
</message>
<message>
<source>{1} is in the text format.</source>
<translation>{1}은(는) 텍스트 형식입니다.</translation>
</message>
<message>
<source>Another program has changed {1}.</source>
<translation>다른 프로그램이 {1}을(를) 변경했습니다.</translation>
</message>
<message>
<source>Saving replaces its changes.</source>
<translation>저장하면 그 변경 내용을 덮어씁니다.</translation>
</message>
<message>
<source>Save as…</source>
<translation>다른 이름으로 저장…</translation>
</message>
<message>
<source>Saved {1}</source>
<translation>{1} 저장됨</translation>
</message>
<message>
<source>copy the example's data</source>
<translation>예제 데이터 복사</translation>
</message>
<message>
<source>Reload</source>
<translation>다시 불러오기</translation>
</message>
<message>
<source>Undo brings back what you have here.</source>
<translation>실행 취소로 현재 내용을 되살릴 수 있습니다.</translation>
</message>
<message>
<source>Another program has changed this study's file.</source>
<translation>다른 프로그램이 이 해석의 파일을 변경했습니다.</translation>
</message>
<message>
<source>Control variables</source>
<translation>제어변수</translation>
</message>
<message>
<source>control variables</source>
<translation>제어변수</translation>
</message>
<message>
<source>New &amp;window</source>
<translation>새 창(&amp;W)</translation>
</message>
<message>
<source>Switch pane</source>
<translation>영역 전환</translation>
</message>
<message>
<source>SRAP was ended before they were saved.</source>
<translation>변경 내용을 저장하기 전에 SRAP이 종료되었습니다.</translation>
</message>
<message>
<source>The copy is from {1}.</source>
<translation>사본 저장 시각은 {1}입니다.</translation>
</message>
<message>
<source>Recover the changes to {1}?</source>
<translation>{1}의 변경 내용을 복구하시겠습니까?</translation>
</message>
<message>
<source>Recover</source>
<translation>복구</translation>
</message>
<message>
<source>Press F5 to run the study.</source>
<translation>해석을 실행하려면 F5 키를 누르십시오.</translation>
</message>
<message>
<source>The results shown are from before this.</source>
<translation>표시된 결과는 그 이전의 것입니다.</translation>
</message>
<message>
<source>… and {1} more; hover here to read them.</source>
<translation>… 외 {1}건이 있으며, 여기에 마우스를 올리면 볼 수 있습니다.</translation>
</message>
<message>
<source>No copy for recovery is being kept.</source>
<translation>복구용 사본이 보관되지 않고 있습니다.</translation>
</message>
<message>
<source>new for each run</source>
<translation>실행마다 새로 생성</translation>
</message>
<message>
<source>all {1}</source>
<translation>전체 {1}</translation>
</message>
<message>
<source>this computer</source>
<translation>이 컴퓨터</translation>
</message>
<message>
<source>Run</source>
<translation>실행</translation>
</message>
<message>
<source>Fix the errors in the text to change these.</source>
<translation>이 값을 바꾸려면 텍스트의 오류를 수정하십시오.</translation>
</message>
<message>
<source>Restore defaults</source>
<translation>기본값 복원</translation>
</message>
<message>
<source>Annual LODL range 5,000,000,000 1/yr</source>
<translation>Annual LODL range 5,000,000,000 1/yr</translation>
</message>
<message>
<source>restore defaults</source>
<translation>기본값 복원</translation>
</message>
<message>
<source>Open a file…</source>
<translation>파일 열기…</translation>
</message>
<message>
<source>Or drop one on this window.</source>
<translation>또는 이 창에 끌어다 놓으십시오.</translation>
</message>
<message>
<source>Examples</source>
<translation>예제</translation>
</message>
<message>
<source>New</source>
<translation>새로 만들기</translation>
</message>
<message>
<source>Open</source>
<translation>열기</translation>
</message>
<message>
<source>Input file</source>
<translation>입력 파일</translation>
</message>
<message>
<source>Data</source>
<translation>데이터</translation>
</message>
<message>
<source>edit in forms</source>
<translation>양식에서 편집</translation>
</message>
<message>
<source>edit data</source>
<translation>데이터 편집</translation>
</message>
<message>
<source>The study is now shown as TOML, as the text format cannot hold all of it.</source>
<translation>텍스트 형식에 모든 내용을 담을 수 없어 이제 해석을 TOML로 표시합니다.</translation>
</message>
<message>
<source>The edited table is now inside the study; {1} is unchanged.</source>
<translation>편집한 표는 이제 해석 안에 포함되며, {1}은(는) 변경되지 않았습니다.</translation>
</message>
<message>
<source>Working…</source>
<translation>작업 중…</translation>
</message>
<message>
<source>Preparing…</source>
<translation>준비 중…</translation>
</message>
<message>
<source>Fix this to {1}: {2}</source>
<translation>{1}하려면 다음을 수정하십시오: {2}</translation>
</message>
<message>
<source>Fix the marked control variable to {1}.</source>
<translation>{1}하려면 표시된 제어변수를 수정하십시오.</translation>
</message>
<message>
<source>The study is not ready.</source>
<translation>해석이 준비되지 않았습니다.</translation>
</message>
<message>
<source>Fix the marked lines to {1}.</source>
<translation>{1}하려면 표시된 줄을 수정하십시오.</translation>
</message>
<message>
<source>The run ended before it had a result.</source>
<translation>결과가 나오기 전에 실행이 끝났습니다.</translation>
</message>
<message>
<source>The run failed.</source>
<translation>실행에 실패했습니다.</translation>
</message>
<message>
<source>Out of date: the input has changed since this run.</source>
<translation>이전 결과: 이 실행 이후 입력이 변경되었습니다.</translation>
</message>
<message>
<source>Press F5 to run again.</source>
<translation>다시 실행하려면 F5 키를 누르십시오.</translation>
</message>
<message>
<source>These results wait for the input to be complete.</source>
<translation>입력이 완료되면 결과가 갱신됩니다.</translation>
</message>
<message>
<source>Only beyond the peak</source>
<translation>첨두부하 초과 구간만</translation>
</message>
<message>
<source>The part of the curve that the indices are read from.</source>
<translation>곡선에서 지수를 읽는 구간입니다.</translation>
</message>
<message>
<source>Limiting branches</source>
<translation>제약 선로</translation>
</message>
<message>
<source>Marks the branches behind a tenth or more of the network's part.</source>
<translation>송전망 기여분의 10% 이상을 유발하는 선로를 표시합니다.</translation>
</message>
<message>
<source>buses</source>
<translation>모선</translation>
</message>
<message>
<source>bus</source>
<translation>모선</translation>
</message>
<message>
<source>Of the system's EDNS</source>
<translation>계통 EDNS 기준</translation>
</message>
<message>
<source>{1} by bus</source>
<translation>모선별 {1}</translation>
</message>
<message>
<source>Buses</source>
<translation>모선</translation>
</message>
<message>
<source>Effective load duration curve</source>
<translation>유효부하지속곡선</translation>
</message>
<message>
<source>Map</source>
<translation>계통도</translation>
</message>
<message>
<source>Convergence of {1}: {2}</source>
<translation>{1} 수렴: {2}</translation>
</message>
<message>
<source>Simulated states</source>
<translation>모의 상태 수</translation>
</message>
<message>
<source>Bands are 95.4% intervals</source>
<translation>띠는 95.4% 신뢰구간</translation>
</message>
<message>
<source>Effective load</source>
<translation>유효부하</translation>
</message>
<message>
<source>What-if</source>
<translation>가정 분석</translation>
</message>
<message>
<source>{1}, what-if</source>
<translation>{1}, 가정 분석</translation>
</message>
<message>
<source>{1}: above {2} MW for {3} of the time</source>
<translation>{1}: 전체 시간의 {3} 동안 {2} MW 초과</translation>
</message>
<message>
<source>Shortfall at peak load, convolved with the load duration curve (Moon et al.)</source>
<translation>첨두부하 시 공급지장전력과 부하지속곡선의 상승적분 (Moon et al.)</translation>
</message>
<message>
<source>Beyond the peak of {1} MW: LOLP {2}, EDNS {3} MW</source>
<translation>첨두부하 {1} MW 초과 구간: LOLP {2}, EDNS {3} MW</translation>
</message>
<message>
<source>Effective load beyond the peak (MW)</source>
<translation>첨두부하 초과 유효부하 (MW)</translation>
</message>
<message>
<source>Effective load (MW)</source>
<translation>유효부하 (MW)</translation>
</message>
<message>
<source>Share of the time above it</source>
<translation>초과 시간 비율</translation>
</message>
<message>
<source>Effective load duration curve: {1}</source>
<translation>유효부하지속곡선: {1}</translation>
</message>
<message>
<source>The {1} worst of {2} load buses</source>
<translation>부하 모선 {2}개 중 가장 취약한 {1}개</translation>
</message>
<message>
<source>Bus {1}</source>
<translation>모선 {1}</translation>
</message>
<message>
<source>Buses by {1}</source>
<translation>{1} 기준 모선 순위</translation>
</message>
<message>
<source>Bus {1}: {2}</source>
<translation>모선 {1}: {2}</translation>
</message>
<message>
<source>What-if less base case</source>
<translation>가정 분석 − 기준 사례</translation>
</message>
<message>
<source>95.4% interval</source>
<translation>95.4% 신뢰구간</translation>
</message>
<message>
<source>What-if: {1}</source>
<translation>가정 분석: {1}</translation>
</message>
<message>
<source>Change in {1}</source>
<translation>{1} 변화량</translation>
</message>
<message>
<source>The system's {1} changes by {2} {3}</source>
<translation>계통 {1} 변화량: {2} {3}</translation>
</message>
<message>
<source>Limiting branch</source>
<translation>제약 선로</translation>
</message>
<message>
<source>LOLP below {1}</source>
<translation>LOLP {1} 미만</translation>
</message>
<message>
<source>{1} to {2}</source>
<translation>{1} ~ {2}</translation>
</message>
<message>
<source>Above {1}</source>
<translation>{1} 초과</translation>
</message>
<message>
<source>No load</source>
<translation>부하 없음</translation>
</message>
<message>
<source>Bus {1}: LOLP {2} ± {3}</source>
<translation>모선 {1}: LOLP {2} ± {3}</translation>
</message>
<message>
<source>Buses by LOLP zone</source>
<translation>LOLP 구역별 모선</translation>
</message>
<message>
<source>Composite</source>
<translation>복합계통</translation>
</message>
<message>
<source>state</source>
<translation>상태</translation>
</message>
<message>
<source>states</source>
<translation>상태</translation>
</message>
<message>
<source>The series is 0 throughout, so it has no shape.</source>
<translation>시계열 값이 모두 0이어서 부하 형태를 알 수 없습니다.</translation>
</message>
<message>
<source>In MATPOWER, load the case and write it out with savecase.</source>
<translation>MATPOWER에서 케이스를 불러온 뒤 savecase로 저장하십시오.</translation>
</message>
<message>
<source>Forced outage rate</source>
<translation>강제고장확률</translation>
</message>
<message>
<source>Of every generator.</source>
<translation>모든 발전기에 적용됩니다.</translation>
</message>
<message>
<source>Failure rate</source>
<translation>고장률</translation>
</message>
<message>
<source>1/yr</source>
<translation>회/년</translation>
</message>
<message>
<source>Of every branch.</source>
<translation>모든 선로에 적용됩니다.</translation>
</message>
<message>
<source>Repair time</source>
<translation>복구시간</translation>
</message>
<message>
<source>mpc.{1} is never closed.</source>
<translation>mpc.{1}이(가) 닫히지 않았습니다.</translation>
</message>
<message>
<source>End it with "{1};".</source>
<translation>"{1};"(으)로 끝내십시오.</translation>
</message>
<message>
<source>There is no matrix mpc.{1}.</source>
<translation>mpc.{1} 행렬이 없습니다.</translation>
</message>
<message>
<source>Give a case of version 2.</source>
<translation>버전 2 케이스를 지정하십시오.</translation>
</message>
<message>
<source>mpc.{1} has over {2} rows.</source>
<translation>mpc.{1}의 행이 {2}개를 넘습니다.</translation>
</message>
<message>
<source>Reduce the case.</source>
<translation>케이스를 축소하십시오.</translation>
</message>
<message>
<source>{1} is not a plain number.</source>
<translation>{1}은(는) 단순한 숫자가 아닙니다.</translation>
</message>
<message>
<source>This row of mpc.{1} has {2}, not {3}.</source>
<translation>mpc.{1}의 이 행은 {3} 열이어야 하는데 {2}입니다.</translation>
</message>
<message>
<source>Complete it.</source>
<translation>빠진 부분을 채우십시오.</translation>
</message>
<message>
<source>column</source>
<translation>열</translation>
</message>
<message>
<source>columns</source>
<translation>열</translation>
</message>
<message>
<source>mpc.baseMVA is not a number above 0.</source>
<translation>mpc.baseMVA가 0보다 큰 숫자가 아닙니다.</translation>
</message>
<message>
<source>Write it like mpc.baseMVA = 100;</source>
<translation>다음과 같이 입력하십시오: mpc.baseMVA = 100;</translation>
</message>
<message>
<source>This line is code, which could change the case and which SRAP never runs.</source>
<translation>이 줄은 케이스를 바꿀 수 있는 코드이며, SRAP는 코드를 실행하지 않습니다.</translation>
</message>
<message>
<source>{1}: {2}/yr for {3} h</source>
<translation>{1}: {2}회/년, 회당 {3} h</translation>
</message>
<message>
<source>Left out of the MATPOWER case: {1}.</source>
<translation>MATPOWER 케이스에서 제외된 항목: {1}.</translation>
</message>
<message>
<source>Default outage data</source>
<translation>기본 고장정지 데이터</translation>
</message>
<message>
<source>Weight</source>
<translation>가중치</translation>
</message>
<message>
<source>Load of less weight is shed first.</source>
<translation>가중치가 작은 부하부터 차단됩니다.</translation>
</message>
<message>
<source>Its place on the map, if all buses have one.</source>
<translation>계통도상의 위치이며, 모든 모선에 지정된 경우에 사용됩니다.</translation>
</message>
<message>
<source>The mean length of an outage.</source>
<translation>고장정지의 평균 지속시간입니다.</translation>
</message>
<message>
<source>Name</source>
<translation>이름</translation>
</message>
<message>
<source>Such as Residential.</source>
<translation>예: 주택용.</translation>
</message>
<message>
<source>It is multiplied by the bus's weight.</source>
<translation>모선의 가중치와 곱해집니다.</translation>
</message>
<message>
<source>Give each bus a name or number of its own.</source>
<translation>모선마다 고유한 이름이나 번호를 지정하십시오.</translation>
</message>
<message>
<source>Peak load</source>
<translation>첨두부하</translation>
</message>
<message>
<source>A negative load feeds in, and can be curtailed.</source>
<translation>음의 부하는 전력을 주입하며, 출력이 제한될 수 있습니다.</translation>
</message>
<message>
<source>The importance of its load.</source>
<translation>이 모선 부하의 중요도입니다.</translation>
</message>
<message>
<source>Class shares</source>
<translation>부하종류별 비율</translation>
</message>
<message>
<source>Of each load class in their order, such as 0.4, 0.3, 0.3.</source>
<translation>부하종류 순서대로 적은 비율입니다(예: 0.4, 0.3, 0.3).</translation>
</message>
<message>
<source>Give each generator a name of its own.</source>
<translation>발전기마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Where it is connected.</source>
<translation>연결된 위치입니다.</translation>
</message>
<message>
<source>Capacity</source>
<translation>용량</translation>
</message>
<message>
<source>It can run anywhere from 0 to this.</source>
<translation>0부터 이 값까지 어느 출력으로든 운전할 수 있습니다.</translation>
</message>
<message>
<source>Give each circuit a name of its own.</source>
<translation>회선마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>From</source>
<translation>시점</translation>
</message>
<message>
<source>The bus at one end.</source>
<translation>한쪽 끝의 모선입니다.</translation>
</message>
<message>
<source>The bus at the other end.</source>
<translation>반대쪽 끝의 모선입니다.</translation>
</message>
<message>
<source>Reactance</source>
<translation>리액턴스</translation>
</message>
<message>
<source>pu</source>
<translation>pu</translation>
</message>
<message>
<source>On a base of 100 MVA.</source>
<translation>100 MVA 기준입니다.</translation>
</message>
<message>
<source>Rating</source>
<translation>정격용량</translation>
</message>
<message>
<source>Empty for no limit.</source>
<translation>제한이 없으면 비워 두십시오.</translation>
</message>
<message>
<source>Of this circuit alone; 0 if it never fails.</source>
<translation>이 회선 단독의 값이며, 고장이 없으면 0입니다.</translation>
</message>
<message>
<source>Tap ratio</source>
<translation>탭 비</translation>
</message>
<message>
<source>It multiplies the reactance.</source>
<translation>리액턴스에 곱해집니다.</translation>
</message>
<message>
<source>Phase shift</source>
<translation>위상 변위</translation>
</message>
<message>
<source>Positive for a delay.</source>
<translation>위상이 뒤지면 양수입니다.</translation>
</message>
<message>
<source>Give each common mode a name of its own.</source>
<translation>공통모드마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Branches</source>
<translation>선로</translation>
</message>
<message>
<source>The circuits that go out together.</source>
<translation>함께 고장정지되는 회선입니다.</translation>
</message>
<message>
<source>Of the common outage.</source>
<translation>공통모드 고장정지에 대한 값입니다.</translation>
</message>
<message>
<source>An hourly series, of which only the shape is used.</source>
<translation>시간별 시계열이며, 그 형태만 사용됩니다.</translation>
</message>
<message>
<source>Generators</source>
<translation>발전기</translation>
</message>
<message>
<source>generator</source>
<translation>발전기</translation>
</message>
<message>
<source>generators</source>
<translation>발전기</translation>
</message>
<message>
<source>branch</source>
<translation>선로</translation>
</message>
<message>
<source>branches</source>
<translation>선로</translation>
</message>
<message>
<source>Common modes</source>
<translation>공통모드</translation>
</message>
<message>
<source>common mode</source>
<translation>공통모드</translation>
</message>
<message>
<source>common modes</source>
<translation>공통모드</translation>
</message>
<message>
<source>Load classes</source>
<translation>부하종류</translation>
</message>
<message>
<source>load class</source>
<translation>부하종류</translation>
</message>
<message>
<source>load classes</source>
<translation>부하종류</translation>
</message>
<message>
<source>Load columns</source>
<translation>부하 열</translation>
</message>
<message>
<source>Both ends are at one bus.</source>
<translation>양 끝이 같은 모선에 있습니다.</translation>
</message>
<message>
<source>Name another.</source>
<translation>다른 이름을 지정하십시오.</translation>
</message>
<message>
<source>Choose the two or more circuits that go out together.</source>
<translation>함께 고장정지되는 회선을 둘 이상 선택하십시오.</translation>
</message>
<message>
<source>The weights differ by a factor of over {1}, which the solver cannot resolve.</source>
<translation>가중치의 비가 {1}배를 넘어 솔버가 구분할 수 없습니다.</translation>
</message>
<message>
<source>Bring them closer.</source>
<translation>가중치의 차이를 줄이십시오.</translation>
</message>
<message>
<source>The high zone must not begin below the low one.</source>
<translation>높은 구역의 경계는 낮은 구역의 경계보다 작을 수 없습니다.</translation>
</message>
<message>
<source>setting {1}</source>
<translation>설정 {1}</translation>
</message>
<message>
<source>The study has no load.</source>
<translation>해석에 부하가 없습니다.</translation>
</message>
<message>
<source>Add a bus that has some.</source>
<translation>부하가 있는 모선을 추가하십시오.</translation>
</message>
<message>
<source>The study has no generating capacity.</source>
<translation>해석에 발전용량이 없습니다.</translation>
</message>
<message>
<source>Add a generator.</source>
<translation>발전기를 추가하십시오.</translation>
</message>
<message>
<source>The hourly model needs a series.</source>
<translation>시간별 모델에는 시계열이 필요합니다.</translation>
</message>
<message>
<source>Import one, or write load = "load.csv".</source>
<translation>시계열을 가져오거나 load = "load.csv"를 입력하십시오.</translation>
</message>
<message>
<source>Give names from the list of branches.</source>
<translation>선로 목록에 있는 이름을 지정하십시오.</translation>
</message>
<message>
<source>There is no branch {1} for the what-if.{2}</source>
<translation>가정 분석에 지정한 선로 {1}이(가) 없습니다.{2}</translation>
</message>
<message>
<source>To rerate, give both the branches and their new rating.</source>
<translation>정격용량을 변경하려면 선로와 새 정격용량을 모두 지정하십시오.</translation>
</message>
<message>
<source>{1} ({2}) stands for {3}.</source>
<translation>{3}에 {1}({2})이(가) 대신 사용됩니다.</translation>
</message>
<message>
<source>Import or type your own.</source>
<translation>실제 데이터를 가져오거나 입력하십시오.</translation>
</message>
<message>
<source>No class shares are given for bus {1}, so its load has a class weight of 1.</source>
<translation>모선 {1}에 부하종류별 비율이 없어 그 부하의 부하종류 가중치는 1입니다.</translation>
</message>
<message>
<source>The name "{1}" stands for the whole grid.</source>
<translation>"{1}"은(는) 계통 전체를 나타내는 이름입니다.</translation>
</message>
<message>
<source>Rename this bus.</source>
<translation>이 모선의 이름을 바꾸십시오.</translation>
</message>
<message>
<source>There are {1} for {2}.</source>
<translation>{2}에 대해 {1}이(가) 지정되어 있습니다.</translation>
</message>
<message>
<source>Give one for each.</source>
<translation>각각 하나씩 지정하십시오.</translation>
</message>
<message>
<source>share</source>
<translation>비율</translation>
</message>
<message>
<source>shares</source>
<translation>비율</translation>
</message>
<message>
<source>The shares add up to {1}.</source>
<translation>비율의 합이 {1}입니다.</translation>
</message>
<message>
<source>Make them add up to 1.</source>
<translation>합이 1이 되도록 하십시오.</translation>
</message>
<message>
<source>a phase shifter that breaks a limit whatever is shed</source>
<translation>부하를 어떻게 차단해도 한계를 위반하는 위상조정기</translation>
</message>
<message>
<source>a singular basis</source>
<translation>특이 기저</translation>
</message>
<message>
<source>the sharing rule did not settle</source>
<translation>배분 규칙의 미수렴</translation>
</message>
<message>
<source>{1} out of service</source>
<translation>{1} 제외</translation>
</message>
<message>
<source>{1} rated at {2} MW</source>
<translation>{1} 정격용량 {2} MW</translation>
</message>
<message>
<source>Indices</source>
<translation>지수</translation>
</message>
<message>
<source>Ranking</source>
<translation>순위</translation>
</message>
<message>
<source>CMELDC indices</source>
<translation>CMELDC 지수</translation>
</message>
<message>
<source>Causes</source>
<translation>원인</translation>
</message>
<message>
<source>The intact grid</source>
<translation>건전 계통</translation>
</message>
<message>
<source>With nothing else out, the what-if</source>
<translation>다른 고장정지가 없는 가정 분석 계통</translation>
</message>
<message>
<source>{1} cannot be solved: it has {2}.</source>
<translation>{1}의 해를 구할 수 없습니다(원인: {2}).</translation>
</message>
<message>
<source>Check the reactances, shifts and limits.</source>
<translation>리액턴스, 위상 변위, 한계값을 확인하십시오.</translation>
</message>
<message>
<source>{1} is in {2} islands.</source>
<translation>{1}이(가) {2}개의 독립계통으로 분리되어 있습니다.</translation>
</message>
<message>
<source>Each balances by itself.</source>
<translation>각각 자체적으로 수급 균형을 맞춥니다.</translation>
</message>
<message>
<source>lack of generation</source>
<translation>발전력 부족</translation>
</message>
<message>
<source>the rating of {1}</source>
<translation>{1}의 정격용량</translation>
</message>
<message>
<source>the angle limit</source>
<translation>위상각 한계</translation>
</message>
<message>
<source>{1} already sheds {2} MW at peak load, at bus {3}, through {4}.</source>
<translation>{1}에서 이미 {4} 때문에 첨두부하 시 모선 {3}의 부하 {2} MW가 차단됩니다.</translation>
</message>
<message>
<source>{1} for {2}</source>
<translation>{2}: {1}</translation>
</message>
<message>
<source>{1} could not be solved ({2}).</source>
<translation>{1}의 해를 구하지 못했습니다({2}).</translation>
</message>
<message>
<source>They are left out of every figure, and may well be ones that shed load.</source>
<translation>이들은 모든 수치에서 제외되며, 부하차단이 발생하는 경우일 가능성이 큽니다.</translation>
</message>
<message>
<source>sample</source>
<translation>표본</translation>
</message>
<message>
<source>samples</source>
<translation>표본</translation>
</message>
<message>
<source>In {1} the shedding is least, but not shared pro rata between buses.</source>
<translation>{1}에서 부하차단량은 최소이지만 모선 간에 비례 배분되지 않았습니다.</translation>
</message>
<message>
<source>No state that sheds load was drawn.</source>
<translation>부하차단이 발생하는 상태가 추출되지 않았습니다.</translation>
</message>
<message>
<source>Sample more states, or raise the loads.</source>
<translation>더 많은 상태를 추출하거나 부하를 높이십시오.</translation>
</message>
<message>
<source>Load model</source>
<translation>부하 모델</translation>
</message>
<message>
<source>Always at peak</source>
<translation>항상 첨두부하</translation>
</message>
<message>
<source>Linear</source>
<translation>선형</translation>
</message>
<message>
<source>Hourly series</source>
<translation>시간별 시계열</translation>
</message>
<message>
<source>The buses' peak loads all year; a straight duration curve; or the shape of the hourly series.</source>
<translation>모선 첨두부하의 연중 유지, 직선형 부하지속곡선, 시간별 시계열의 형태 중 하나입니다.</translation>
</message>
<message>
<source>Linear, down to</source>
<translation>선형 모델 하한</translation>
</message>
<message>
<source>The least load of the linear model.</source>
<translation>선형 모델의 최소 부하입니다.</translation>
</message>
<message>
<source>Loads</source>
<translation>부하</translation>
</message>
<message>
<source>Scales every load.</source>
<translation>모든 부하에 적용되는 배율입니다.</translation>
</message>
<message>
<source>Ratings</source>
<translation>정격용량</translation>
</message>
<message>
<source>Network</source>
<translation>송전망</translation>
</message>
<message>
<source>Scales every branch's rating.</source>
<translation>모든 선로의 정격용량에 적용되는 배율입니다.</translation>
</message>
<message>
<source>Angle limit</source>
<translation>위상각 한계</translation>
</message>
<message>
<source>rad</source>
<translation>rad</translation>
</message>
<message>
<source>The width of one band that must hold all bus angles.</source>
<translation>모든 모선의 위상각이 들어가야 하는 한 범위의 폭입니다.</translation>
</message>
<message>
<source>Take out</source>
<translation>제외할 선로</translation>
</message>
<message>
<source>What if</source>
<translation>가정 분석</translation>
</message>
<message>
<source>Branches to take out in a second case, which is run on the same states.</source>
<translation>같은 상태들로 실행되는 두 번째 사례에서 제외할 선로입니다.</translation>
</message>
<message>
<source>Rerate</source>
<translation>정격용량 변경</translation>
</message>
<message>
<source>Branches that have the new rating in the second case.</source>
<translation>두 번째 사례에서 새 정격용량을 적용할 선로입니다.</translation>
</message>
<message>
<source>New rating</source>
<translation>새 정격용량</translation>
</message>
<message>
<source>It is not scaled.</source>
<translation>배율이 적용되지 않습니다.</translation>
</message>
<message>
<source>Most samples</source>
<translation>최대 표본 수</translation>
</message>
<message>
<source>Stopping</source>
<translation>종료 조건</translation>
</message>
<message>
<source>The run ends after this many samples, even if the allowed error is not reached.</source>
<translation>허용오차에 도달하지 않아도 표본이 이 수에 이르면 실행이 끝납니다.</translation>
</message>
<message>
<source>The run ends once the system's EDNS is known this closely, at 95.4% confidence.</source>
<translation>계통 EDNS의 오차가 신뢰수준 95.4%에서 이 값 이내가 되면 실행이 끝납니다.</translation>
</message>
<message>
<source>0 runs to the limit.</source>
<translation>0이면 한도까지 실행합니다.</translation>
</message>
<message>
<source>Low zone, below</source>
<translation>낮은 구역 상한</translation>
</message>
<message>
<source>LOLP zones</source>
<translation>LOLP 구역</translation>
</message>
<message>
<source>Buses below this LOLP are the low zone.</source>
<translation>LOLP가 이 값보다 작은 모선은 낮은 구역에 속합니다.</translation>
</message>
<message>
<source>High zone, above</source>
<translation>높은 구역 하한</translation>
</message>
<message>
<source>Buses above this LOLP are the high zone.</source>
<translation>LOLP가 이 값보다 큰 모선은 높은 구역에 속합니다.</translation>
</message>
<message>
<source>{1} of ({2})</source>
<translation>({2}) 중 {1}</translation>
</message>
<message>
<source>an answer that does not check</source>
<translation>검산이 맞지 않는 해</translation>
</message>
<message>
<source>Figures are given ± one standard error; two of them make the 95.4% interval.</source>
<translation>수치는 ± 표준오차로 표시하며, 표준오차의 2배가 95.4% 신뢰구간입니다.</translation>
</message>
<message>
<source>By the method of Moon et al.: each bus's shortfall at peak load is added to its load, and the indices are read from that curve beyond the peak.</source>
<translation>Moon 등의 방법에 따라 각 모선의 첨두부하 시 공급지장전력을 그 모선의 부하에 더하고, 이 곡선의 첨두부하 초과 구간에서 지수를 읽습니다.</translation>
</message>
<message>
<source>They approximate the Indices, which hold at the load levels that occur.</source>
<translation>실제 발생하는 부하 수준에서 구한 '지수' 표의 근삿값입니다.</translation>
</message>
<message>
<source>Standard error</source>
<translation>표준오차</translation>
</message>
<message>
<source>Indices from the CMELDC</source>
<translation>CMELDC로 구한 지수</translation>
</message>
<message>
<source>Peak load (MW)</source>
<translation>첨두부하 (MW)</translation>
</message>
<message>
<source>LOLP zone</source>
<translation>LOLP 구역</translation>
</message>
<message>
<source>System and buses</source>
<translation>계통 및 모선</translation>
</message>
<message>
<source>Cause</source>
<translation>원인</translation>
</message>
<message>
<source>Lack of generation</source>
<translation>발전력 부족</translation>
</message>
<message>
<source>The network</source>
<translation>송전망</translation>
</message>
<message>
<source>Lack of generation is what would be shed with no network limits.</source>
<translation>발전력 부족은 송전망 제약이 없어도 차단되는 양입니다.</translation>
</message>
<message>
<source>The network's part is the rest.</source>
<translation>나머지는 송전망 기여분입니다.</translation>
</message>
<message>
<source>The first is calculated in steps of {1} MW.</source>
<translation>발전력 부족은 {1} MW 간격으로 계산했습니다.</translation>
</message>
<message>
<source>Generation or network</source>
<translation>발전 및 송전망 기여분</translation>
</message>
<message>
<source>Generators out</source>
<translation>정지 발전기</translation>
</message>
<message>
<source>Branches out</source>
<translation>정지 선로</translation>
</message>
<message>
<source>Probability</source>
<translation>확률</translation>
</message>
<message>
<source>Shed at peak (MW)</source>
<translation>첨두부하 시 차단량 (MW)</translation>
</message>
<message>
<source>By the network</source>
<translation>송전망 기여분</translation>
</message>
<message>
<source>Buses shed</source>
<translation>부하차단 모선</translation>
</message>
<message>
<source>Of the states drawn, those that add most to EDNS, and most to the network's part.</source>
<translation>추출된 상태 중 EDNS에 가장 크게 기여하는 상태와 송전망 기여분에 가장 크게 기여하는 상태입니다.</translation>
</message>
<message>
<source>Their figures are exact.</source>
<translation>이 수치는 정확해입니다.</translation>
</message>
<message>
<source>States that shed the most</source>
<translation>부하차단이 가장 큰 상태</translation>
</message>
<message>
<source>Branch</source>
<translation>선로</translation>
</message>
<message>
<source>Rating (MW)</source>
<translation>정격용량 (MW)</translation>
</message>
<message>
<source>Intact flow (MW)</source>
<translation>건전 시 조류 (MW)</translation>
</message>
<message>
<source>At peak load, with generators loaded pro rata and no limits.</source>
<translation>첨두부하에서 발전기 출력을 비례 배분하고 제약을 두지 않은 값입니다.</translation>
</message>
<message>
<source>EDNS at its rating (MW)</source>
<translation>정격용량 도달 시 EDNS (MW)</translation>
</message>
<message>
<source>EDNS while out (MW)</source>
<translation>정지 시 EDNS (MW)</translation>
</message>
<message>
<source>The network's part of EDNS in the states where the branch's rating forces shedding at peak load, and in those where it is out.</source>
<translation>선로의 정격용량 때문에 첨두부하에서 부하차단이 발생하는 상태와 선로가 정지된 상태 각각에서 EDNS 중 송전망 기여분입니다.</translation>
</message>
<message>
<source>A state counts for each such branch.</source>
<translation>한 상태는 해당하는 선로마다 집계됩니다.</translation>
</message>
<message>
<source>Branches behind the shedding</source>
<translation>부하차단 원인 선로</translation>
</message>
<message>
<source>Base case</source>
<translation>기준 사례</translation>
</message>
<message>
<source>Difference</source>
<translation>차이</translation>
</message>
<message>
<source>Verdict</source>
<translation>판정</translation>
</message>
<message>
<source>Both cases were solved on the same states, so a difference is known more closely than either figure.</source>
<translation>두 사례를 같은 상태들로 계산했으므로 그 차이는 각각의 수치보다 더 정밀합니다.</translation>
</message>
<message>
<source>Load above it</source>
<translation>부하 초과 비율</translation>
</message>
<message>
<source>Effective load above it</source>
<translation>유효부하 초과 비율</translation>
</message>
<message>
<source>In the what-if</source>
<translation>가정 분석 시</translation>
</message>
<message>
<source>Power (MW)</source>
<translation>전력 (MW)</translation>
</message>
<message>
<source>Effective load duration curves</source>
<translation>유효부하지속곡선</translation>
</message>
<message>
<source>reactances that cancel out</source>
<translation>서로 상쇄되는 리액턴스</translation>
</message>
<message>
<source>the study's own rows</source>
<translation>해석에 포함된 행</translation>
</message>
<message>
<source>Log scale</source>
<translation>로그 눈금</translation>
</message>
<message>
<source>Shows rare values that a linear scale hides.</source>
<translation>선형 눈금에서는 보이지 않는 드문 값을 보여 줍니다.</translation>
</message>
<message>
<source>Error reached</source>
<translation>도달 오차</translation>
</message>
<message>
<source>Allowed: {1}%</source>
<translation>허용오차: {1}%</translation>
</message>
<message>
<source>Simulated {1}s</source>
<translation>모의 {1} 수</translation>
</message>
<message>
<source>Relative error at 95.4% confidence (%)</source>
<translation>신뢰수준 95.4%의 상대오차 (%)</translation>
</message>
<message>
<source>scheduler {1}</source>
<translation>스케줄러 {1}</translation>
</message>
<message>
<source>It does not answer.</source>
<translation>응답이 없습니다.</translation>
</message>
<message>
<source>Check the address, and that "dask scheduler" is running there.</source>
<translation>주소가 맞는지, 그곳에서 "dask scheduler"가 실행 중인지 확인하십시오.</translation>
</message>
<message>
<source>This cannot be used ({1}).</source>
<translation>사용할 수 없습니다({1}).</translation>
</message>
<message>
<source>Give an address like tcp://host:8786.</source>
<translation>tcp://host:8786 형식의 주소를 입력하십시오.</translation>
</message>
<message>
<source>It has no workers.</source>
<translation>워커가 없습니다.</translation>
</message>
<message>
<source>Start some with "dask worker {1}".</source>
<translation>"dask worker {1}" 명령으로 워커를 시작하십시오.</translation>
</message>
<message>
<source>This is SRAP {1}, but {2}.</source>
<translation>이 프로그램은 SRAP {1}이지만 버전이 다른 곳이 있습니다({2}).</translation>
</message>
<message>
<source>Install the same version everywhere.</source>
<translation>모든 컴퓨터에 같은 버전을 설치하십시오.</translation>
</message>
<message>
<source>Workers died again and again on one batch.</source>
<translation>한 배치에서 워커가 반복해서 비정상 종료되었습니다.</translation>
</message>
<message>
<source>Give them more memory.</source>
<translation>워커의 메모리를 늘리십시오.</translation>
</message>
<message>
<source>The connection was lost.</source>
<translation>연결이 끊어졌습니다.</translation>
</message>
<message>
<source>Start the scheduler again, and then the run.</source>
<translation>스케줄러를 다시 시작한 뒤 다시 실행하십시오.</translation>
</message>
<message>
<source>{1} has {2}</source>
<translation>{1}: {2}</translation>
</message>
<message>
<source>within sampling error</source>
<translation>표본오차 이내</translation>
</message>
<message>
<source>Each result is compared with the first.</source>
<translation>각 결과를 첫 번째 결과와 비교합니다.</translation>
</message>
<message>
<source>A difference under two standard errors is within sampling error.</source>
<translation>표준오차의 2배 미만인 차이는 표본오차 이내입니다.</translation>
</message>
<message>
<source>There is nothing to compare.</source>
<translation>비교할 대상이 없습니다.</translation>
</message>
<message>
<source>Give results by name, such as {'Ring': ring, 'Single': single}.</source>
<translation>{'Ring': ring, 'Single': single}처럼 결과에 이름을 붙여 지정하십시오.</translation>
</message>
<message>
<source>Variant</source>
<translation>대안</translation>
</message>
<message>
<source>Exact difference</source>
<translation>정확해 차이</translation>
</message>
<message>
<source>Comparison</source>
<translation>비교</translation>
</message>
<message>
<source>Items</source>
<translation>항목</translation>
</message>
<message>
<source>{1} compared</source>
<translation>{1} 비교</translation>
</message>
<message>
<source>≈ marks a difference from {1} that is within sampling error</source>
<translation>≈는 {1}과(와)의 차이가 표본오차 이내임을 나타냄</translation>
</message>
<message>
<source>Seed</source>
<translation>시드</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>시드가 같으면 결과도 같습니다.</translation>
</message>
<message>
<source>Leave it empty to draw a new one for each run.</source>
<translation>실행할 때마다 새 시드를 뽑으려면 비워 두십시오.</translation>
</message>
<message>
<source>Workers</source>
<translation>워커</translation>
</message>
<message>
<source>The cores that share the work.</source>
<translation>작업을 분담하는 코어 수입니다.</translation>
</message>
<message>
<source>Empty for all.</source>
<translation>비워 두면 모두 사용합니다.</translation>
</message>
<message>
<source>Cluster</source>
<translation>클러스터</translation>
</message>
<message>
<source>The address of a Dask scheduler, such as tcp://host:8786.</source>
<translation>Dask 스케줄러의 주소입니다(예: tcp://host:8786).</translation>
</message>
<message>
<source>Empty for this computer.</source>
<translation>비워 두면 이 컴퓨터를 사용합니다.</translation>
</message>
<message>
<source>error {1}%</source>
<translation>오차 {1}%</translation>
</message>
<message>
<source>error not yet known</source>
<translation>오차 미확정</translation>
</message>
<message>
<source>about {1} left</source>
<translation>약 {1} 남음</translation>
</message>
<message>
<source>an error of {1}%</source>
<translation>오차 {1}%</translation>
</message>
<message>
<source>the error still unknown</source>
<translation>오차 미확정</translation>
</message>
<message>
<source>(allowed: {1}%)</source>
<translation>(허용오차: {1}%)</translation>
</message>
<message>
<source>Converged after {1}, with {2}{3}.</source>
<translation>{1} 모의 후 수렴했습니다: {2}{3}.</translation>
</message>
<message>
<source>Reached the limit of {1}, with {2}{3}.</source>
<translation>한도({1})에 도달했습니다: {2}{3}.</translation>
</message>
<message>
<source>Partial result: stopped after {1}, with {2}.</source>
<translation>부분 결과: {1} 모의 후 중지했습니다({2}).</translation>
</message>
<message>
<source>Error (%)</source>
<translation>오차 (%)</translation>
</message>
<message>
<source>Error</source>
<translation>오차</translation>
</message>
<message>
<source>A value is needed.</source>
<translation>값이 필요합니다.</translation>
</message>
<message>
<source>true or false</source>
<translation>true 또는 false</translation>
</message>
<message>
<source>Give from 1 to {1} numbers, parted by commas.</source>
<translation>숫자 1~{1}개를 쉼표로 구분하여 입력하십시오.</translation>
</message>
<message>
<source>{1} is not a number.</source>
<translation>{1}은(는) 숫자가 아닙니다.</translation>
</message>
<message>
<source>Write it like 12, 0.025 or 1e-4.</source>
<translation>12, 0.025, 1e-4와 같이 입력하십시오.</translation>
</message>
<message>
<source>{1} is not a finite number.</source>
<translation>{1}은(는) 유한한 숫자가 아닙니다.</translation>
</message>
<message>
<source>Give a number {1}.</source>
<translation>{1}의 숫자를 입력하십시오.</translation>
</message>
<message>
<source>{1} is out of range.</source>
<translation>{1}은(는) 범위를 벗어납니다.</translation>
</message>
<message>
<source>{1} is too small to calculate with.</source>
<translation>{1}은(는) 너무 작아 계산할 수 없습니다.</translation>
</message>
<message>
<source>Give at least {1}.</source>
<translation>{1} 이상을 입력하십시오.</translation>
</message>
<message>
<source>{1} has a fraction.</source>
<translation>{1}에 소수 부분이 있습니다.</translation>
</message>
<message>
<source>Give a whole number.</source>
<translation>정수를 입력하십시오.</translation>
</message>
<message>
<source>above 0</source>
<translation>0 초과</translation>
</message>
<message>
<source>of {1} or more</source>
<translation>{1} 이상</translation>
</message>
<message>
<source>above 0 and up to {1}</source>
<translation>0 초과 {1} 이하</translation>
</message>
<message>
<source>from {1} to {2}</source>
<translation>{1} 이상 {2} 이하</translation>
</message>
<message>
<source>Where these figures come from.</source>
<translation>이 수치의 출처입니다.</translation>
</message>
<message>
<source>Allowed error</source>
<translation>허용오차</translation>
</message>
<message>
<source>{1} is not allowed.{2} Use {3}.</source>
<translation>{1}은(는) 허용되지 않습니다.{2} {3}을(를) 사용하십시오.</translation>
</message>
<message>
<source>{1} is not text.</source>
<translation>{1}은(는) 텍스트가 아닙니다.</translation>
</message>
<message>
<source>Put it in double quotes.</source>
<translation>큰따옴표로 묶으십시오.</translation>
</message>
<message>
<source>{1} holds a control character.</source>
<translation>{1}에 제어 문자가 있습니다.</translation>
</message>
<message>
<source>Type it again.</source>
<translation>다시 입력하십시오.</translation>
</message>
<message>
<source>{1} is too long.</source>
<translation>{1}이(가) 너무 깁니다.</translation>
</message>
<message>
<source>Use at most {1} characters.</source>
<translation>{1}자 이내로 입력하십시오.</translation>
</message>
<message>
<source>Mean time to failure.</source>
<translation>고장까지의 평균시간입니다.</translation>
</message>
<message>
<source>Mean time to repair.</source>
<translation>평균 복구시간입니다.</translation>
</message>
<message>
<source>The share of the time on full outage: 0.02, not 2.</source>
<translation>완전 고장정지 상태인 시간의 비율입니다(2가 아니라 0.02로 입력).</translation>
</message>
<message>
<source>MTTF and MTTR together overrule it.</source>
<translation>MTTF와 MTTR이 모두 있으면 그 값이 우선합니다.</translation>
</message>
<message>
<source>Give MTTF and MTTR, or a forced outage rate; 0 if it never fails.</source>
<translation>MTTF와 MTTR, 또는 강제고장확률(고장이 없으면 0)을 입력하십시오.</translation>
</message>
<message>
<source>{1} ({2} against {3})</source>
<translation>{1} ({2} 대 {3})</translation>
</message>
<message>
<source>The forced outage rate disagrees with MTTR / (MTTF + MTTR) for {1}.</source>
<translation>{1}의 강제고장확률이 MTTR / (MTTF + MTTR)과 일치하지 않습니다.</translation>
</message>
<message>
<source>The times are used.</source>
<translation>시간 값을 사용합니다.</translation>
</message>
<message>
<source>Columns</source>
<translation>열</translation>
</message>
<message>
<source>The columns to add up, in MW.</source>
<translation>합산할 열이며, 단위는 MW입니다.</translation>
</message>
<message>
<source>The workbook's sheet.</source>
<translation>통합 문서의 시트입니다.</translation>
</message>
<message>
<source>The row of the columns' names.</source>
<translation>열 이름이 있는 행입니다.</translation>
</message>
<message>
<source>Study</source>
<translation>해석</translation>
</message>
<message>
<source>SRAP version</source>
<translation>SRAP 버전</translation>
</message>
<message>
<source>Samples</source>
<translation>표본 수</translation>
</message>
<message>
<source>Outcome</source>
<translation>실행 결과</translation>
</message>
<message>
<source>Item</source>
<translation>항목</translation>
</message>
<message>
<source>Setting</source>
<translation>설정</translation>
</message>
<message>
<source>Key</source>
<translation>키</translation>
</message>
<message>
<source>Settings</source>
<translation>설정</translation>
</message>
<message>
<source>Batch</source>
<translation>배치</translation>
</message>
<message>
<source>A cluster needs Dask, which is not installed.</source>
<translation>클러스터에 필요한 Dask가 설치되어 있지 않습니다.</translation>
</message>
<message>
<source>Connecting to the cluster</source>
<translation>클러스터에 연결 중</translation>
</message>
<message>
<source>Write it like 12, 0.025 or 1e-4, without a unit.</source>
<translation>단위 없이 12, 0.025, 1e-4와 같이 입력하십시오.</translation>
</message>
<message>
<source>The unit {1} is unknown.</source>
<translation>{1}은(는) 알 수 없는 단위입니다.</translation>
</message>
<message>
<source>Use min, h, days, weeks, months or years.</source>
<translation>min, h, days, weeks, months, years 중 하나를 사용하십시오.</translation>
</message>
<message>
<source>{1} could mean {2} or {3}.</source>
<translation>{1}은(는) {2} 또는 {3}(으)로 읽힐 수 있습니다.</translation>
</message>
<message>
<source>Write the one that you mean.</source>
<translation>의도한 값을 입력하십시오.</translation>
</message>
<message>
<source>{1} min</source>
<translation>{1}분</translation>
</message>
<message>
<source>line {1}</source>
<translation>{1}번째 줄</translation>
</message>
<message>
<source>… and {1} more.</source>
<translation>… 외 {1}건.</translation>
</message>
<message>
<source>and {1} more</source>
<translation>외 {1}개</translation>
</message>
<message>
<source>Did you mean {1}?</source>
<translation>혹시 {1}입니까?</translation>
</message>
<message>
<source>There is no index {1} for {2}.{3}</source>
<translation>{2}에 대한 지수 {1}이(가) 없습니다.{3}</translation>
</message>
<message>
<source>{1} Seed {2}, {3}.</source>
<translation>{1} 시드 {2}, {3}.</translation>
</message>
<message>
<source>{1} simulated {2}s, seed {3}</source>
<translation>{1} {2} 모의, 시드 {3}</translation>
</message>
<message>
<source>PARTIAL RESULT: stopped early</source>
<translation>부분 결과: 조기 중지됨</translation>
</message>
<message>
<source>Shown above the results and on the charts.</source>
<translation>결과 위와 차트에 표시됩니다.</translation>
</message>
<message>
<source>nothing yet</source>
<translation>아직 없음</translation>
</message>
<message>
<source>{1} is not a set of fields.</source>
<translation>{1}은(는) 필드의 집합이 아닙니다.</translation>
</message>
<message>
<source>Write them as key = value.</source>
<translation>key = value 형식으로 입력하십시오.</translation>
</message>
<message>
<source>This field is missing.</source>
<translation>이 필드가 없습니다.</translation>
</message>
<message>
<source>Add it.</source>
<translation>추가하십시오.</translation>
</message>
<message>
<source>Rename or remove one of them.</source>
<translation>그중 하나의 이름을 바꾸거나 삭제하십시오.</translation>
</message>
<message>
<source>Use one of: {1}.</source>
<translation>다음 중 하나를 사용하십시오: {1}.</translation>
</message>
<message>
<source>The key {1} is unknown.{2}</source>
<translation>{1}은(는) 알 수 없는 키입니다.{2}</translation>
</message>
<message>
<source>The key {1} is given twice.</source>
<translation>키 {1}이(가) 두 번 지정되었습니다.</translation>
</message>
<message>
<source>Split the study.</source>
<translation>해석을 나누십시오.</translation>
</message>
<message>
<source>This is not a table.</source>
<translation>표가 아닙니다.</translation>
</message>
<message>
<source>Write {1}, or the name of a CSV or XLSX file.</source>
<translation>{1} 형식으로 쓰거나 CSV 또는 XLSX 파일 이름을 입력하십시오.</translation>
</message>
<message>
<source>The rows from here on were not checked.</source>
<translation>이 행부터는 검사하지 않았습니다.</translation>
</message>
<message>
<source>Fix those above first.</source>
<translation>위의 문제를 먼저 수정하십시오.</translation>
</message>
<message>
<source>{1} is listed twice.</source>
<translation>{1}이(가) 목록에 두 번 있습니다.</translation>
</message>
<message>
<source>Add it there, or {1}.</source>
<translation>그곳에 추가하거나 {1}.</translation>
</message>
<message>
<source>names</source>
<translation>이름</translation>
</message>
<message>
<source>take it off this list</source>
<translation>이 목록에서 제거하십시오</translation>
</message>
<message>
<source>name another</source>
<translation>다른 이름을 지정하십시오</translation>
</message>
<message>
<source>{1} is not among the {2}.{3}</source>
<translation>{1}이(가) {2} 목록에 없습니다.{3}</translation>
</message>
<message>
<source>{1} is not in the list "{2}".</source>
<translation>{1}이(가) "{2}" 목록에 없습니다.</translation>
</message>
<message>
<source>Add it there, or take it off this list.</source>
<translation>그곳에 추가하거나 이 목록에서 제거하십시오.</translation>
</message>
<message>
<source>This list repeats a name or holds one that is not allowed.</source>
<translation>이 목록에 중복되거나 허용되지 않는 이름이 있습니다.</translation>
</message>
<message>
<source>Check it.</source>
<translation>확인하십시오.</translation>
</message>
<message>
<source>none drawn</source>
<translation>추출되지 않음</translation>
</message>
<message>
<source>Simulated</source>
<translation>모의</translation>
</message>
<message>
<source>Exact</source>
<translation>정확해</translation>
</message>
<message>
<source>The simulated figure ± one standard error.</source>
<translation>모의 값 ± 표준오차입니다.</translation>
</message>
<message>
<source>Calculated without sampling.</source>
<translation>표본추출 없이 계산한 값입니다.</translation>
</message>
<message>
<source>Nothing named {1} can take a failure rate.{2}</source>
<translation>고장률을 지정할 수 있는 항목 중에 {1}이(가) 없습니다.{2}</translation>
</message>
<message>
<source>By its column {1}, the {2} has several rows to the hour, but each row is taken as one hour.</source>
<translation>{1} 열을 보면 {2} 데이터는 한 시간에 여러 행이 있지만, 각 행을 한 시간으로 간주합니다.</translation>
</message>
<message>
<source>Average it over hours first.</source>
<translation>먼저 시간별로 평균하십시오.</translation>
</message>
<message>
<source>By its column {1}, the {2} does not go hour by hour at row {3}.</source>
<translation>{1} 열을 보면 {2} 자료가 {3}행에서 한 시간 간격이 아닙니다.</translation>
</message>
<message>
<source>Each row is taken as the next hour all the same.</source>
<translation>그래도 각 행을 다음 한 시간으로 간주합니다.</translation>
</message>
<message>
<source>Check for gaps and repeats.</source>
<translation>빠지거나 반복된 행이 있는지 확인하십시오.</translation>
</message>
<message>
<source>day, month, year</source>
<translation>일, 월, 년</translation>
</message>
<message>
<source>month, day, year</source>
<translation>월, 일, 년</translation>
</message>
<message>
<source>year, month, day</source>
<translation>년, 월, 일</translation>
</message>
<message>
<source>as {1}</source>
<translation>{1} 순서로</translation>
</message>
<message>
<source>{1} cannot be read{2}.</source>
<translation>{1}을(를){2} 읽을 수 없습니다.</translation>
</message>
<message>
<source>Write it like 2024-03-31 14:05.</source>
<translation>2024-03-31 14:05와 같이 입력하십시오.</translation>
</message>
<message>
<source>as a date</source>
<translation>날짜로</translation>
</message>
<message>
<source>{1} cannot be read as a time of day.</source>
<translation>{1}을(를) 시각으로 읽을 수 없습니다.</translation>
</message>
<message>
<source>Write it like 14:05.</source>
<translation>14:05와 같이 입력하십시오.</translation>
</message>
<message>
<source>{1} or {2}</source>
<translation>{1} 또는 {2}</translation>
</message>
<message>
<source>{1} and {2}</source>
<translation>{1} 및 {2}</translation>
</message>
<message>
<source>{1} are not in the same order: it could be {2}.</source>
<translation>{1}의 순서가 서로 다릅니다: {2}일 수 있습니다.</translation>
</message>
<message>
<source>{1} could be {2}, and no row settles it.</source>
<translation>{1}은(는) {2}일 수 있으며, 이를 판별할 수 있는 행이 없습니다.</translation>
</message>
<message>
<source>{1} is not between {2} and {3}.</source>
<translation>{1}은(는) {2}~{3} 범위를 벗어납니다.</translation>
</message>
<message>
<source>The table spans too many cells.</source>
<translation>표가 차지하는 셀이 너무 많습니다.</translation>
</message>
<message>
<source>Copy the rows and columns that you need into a file of their own.</source>
<translation>필요한 행과 열만 별도의 파일로 복사하십시오.</translation>
</message>
<message>
<source>A cell in row {1} opens a quote (") and never closes it.</source>
<translation>{1}행의 셀에서 연 따옴표(")가 닫히지 않았습니다.</translation>
</message>
<message>
<source>Close or remove the quote.</source>
<translation>따옴표를 닫거나 삭제하십시오.</translation>
</message>
<message>
<source>The workbook unpacks to over 1 GB.</source>
<translation>통합 문서의 압축을 풀면 1 GB를 넘습니다.</translation>
</message>
<message>
<source>Copy the table into a workbook of its own.</source>
<translation>표를 별도의 통합 문서에 복사하십시오.</translation>
</message>
<message>
<source>The workbook cannot be read ({1}).</source>
<translation>통합 문서를 읽을 수 없습니다({1}).</translation>
</message>
<message>
<source>Save it again as XLSX without a password, or as CSV.</source>
<translation>암호 없는 XLSX 또는 CSV로 다시 저장하십시오.</translation>
</message>
<message>
<source>{1}, sheet {2}</source>
<translation>{1}, 시트 {2}</translation>
</message>
<message>
<source>{1}, row {2}</source>
<translation>{1}, {2}행</translation>
</message>
<message>
<source>{1} stands under no header.</source>
<translation>{1} 위에 머리글이 없습니다.</translation>
</message>
<message>
<source>Remove it, or put a cell that holds commas in quotes.</source>
<translation>삭제하거나, 쉼표가 있는 셀을 따옴표로 묶으십시오.</translation>
</message>
<message>
<source>No header row was found.</source>
<translation>머리글 행을 찾지 못했습니다.</translation>
</message>
<message>
<source>Put the column names above the data: {1}.</source>
<translation>데이터 위에 열 이름을 넣으십시오: {1}.</translation>
</message>
<message>
<source>The sheets {1} all look like this table.</source>
<translation>시트 {1}이(가) 모두 이 표에 해당하는 것으로 보입니다.</translation>
</message>
<message>
<source>Name the right one {1}.</source>
<translation>올바른 시트의 이름을 {1}(으)로 바꾸십시오.</translation>
</message>
<message>
<source>Remove it, or use one of: {1}.</source>
<translation>삭제하거나 다음 중 하나를 사용하십시오: {1}.</translation>
</message>
<message>
<source>The column {1} stands twice.</source>
<translation>{1} 열이 두 번 있습니다.</translation>
</message>
<message>
<source>The column {1} is missing.</source>
<translation>{1} 열이 없습니다.</translation>
</message>
<message>
<source>It has: {1}.</source>
<translation>있는 항목: {1}.</translation>
</message>
<message>
<source>The workbook has no sheet {1}.{2}</source>
<translation>통합 문서에 {1} 시트가 없습니다.{2}</translation>
</message>
<message>
<source>setting sheet</source>
<translation>설정 sheet</translation>
</message>
<message>
<source>Row {1} is empty.</source>
<translation>{1}행이 비어 있습니다.</translation>
</message>
<message>
<source>Choose the row</source>
<translation>행을 선택하십시오</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>파일이 비어 있습니다.</translation>
</message>
<message>
<source>Choose one</source>
<translation>파일을 선택하십시오</translation>
</message>
<message>
<source>{1} with the columns' names.</source>
<translation>열 이름이 있는 {1}.</translation>
</message>
<message>
<source>The file has no column {1}.{2}</source>
<translation>파일에 {1} 열이 없습니다.{2}</translation>
</message>
<message>
<source>columns, {1}</source>
<translation>열, {1}</translation>
</message>
<message>
<source>Type, to leave some out</source>
<translation>유형 (일부 제외용)</translation>
</message>
<message>
<source>No column was found for: {1}.</source>
<translation>다음에 해당하는 열을 찾지 못했습니다: {1}.</translation>
</message>
<message>
<source>Choose one for each.</source>
<translation>각각 하나씩 선택하십시오.</translation>
</message>
<message>
<source>row {1}, column {2}</source>
<translation>{1}행, {2} 열</translation>
</message>
<message>
<source>No row is left.</source>
<translation>남은 행이 없습니다.</translation>
</message>
<message>
<source>Check the header row and the types kept.</source>
<translation>머리글 행과 포함할 유형을 확인하십시오.</translation>
</message>
<message>
<source>Left out by type: {1} ({2}).</source>
<translation>유형에 따라 제외됨: {1} ({2}).</translation>
</message>
<message>
<source>Repeated names were numbered: {1}.</source>
<translation>중복된 이름에 번호를 붙였습니다: {1}.</translation>
</message>
<message>
<source>{1} is not a field.{2}</source>
<translation>{1}은(는) 필드가 아닙니다.{2}</translation>
</message>
<message>
<source>hour</source>
<translation>시간</translation>
</message>
<message>
<source>hours</source>
<translation>시간</translation>
</message>
<message>
<source>({1} years)</source>
<translation>({1}년)</translation>
</message>
<message>
<source>{1}, peak {2} MW, mean {3} MW</source>
<translation>{1}, 최대 {2} MW, 평균 {3} MW</translation>
</message>
<message>
<source>row {1}</source>
<translation>{1}행</translation>
</message>
<message>
<source>No column of figures was found.</source>
<translation>숫자 열을 찾지 못했습니다.</translation>
</message>
<message>
<source>Put one under the header {1}_mw, or name the columns.</source>
<translation>{1}_mw 머리글 아래에 숫자를 넣거나 열 이름을 지정하십시오.</translation>
</message>
<message>
<source>The file seems to begin with figures.</source>
<translation>파일이 숫자로 시작하는 것 같습니다.</translation>
</message>
<message>
<source>Put a header such as {1}_mw above them.</source>
<translation>그 위에 {1}_mw와 같은 머리글을 넣으십시오.</translation>
</message>
<message>
<source>There are {1} hours.</source>
<translation>{1}시간 분량의 데이터가 있습니다.</translation>
</message>
<message>
<source>Give from 1 to {1}, one in each row.</source>
<translation>한 행에 하나씩 1~{1}개를 입력하십시오.</translation>
</message>
<message>
<source>Row {1} of the {2} is a total or the like, and is left out.</source>
<translation>{2} 자료의 {1}행은 합계 등의 요약이므로 제외합니다.</translation>
</message>
<message>
<source>Put a number with a comma in quotes.</source>
<translation>쉼표가 있는 숫자는 따옴표로 묶으십시오.</translation>
</message>
<message>
<source>{1} could have a decimal point or a thousands point.</source>
<translation>{1}의 점은 소수점일 수도, 천 단위 구분 기호일 수도 있습니다.</translation>
</message>
<message>
<source>Save it without the latter.</source>
<translation>천 단위 구분 기호 없이 저장하십시오.</translation>
</message>
<message>
<source>column {1}</source>
<translation>{1} 열</translation>
</message>
<message>
<source>Further faults are not listed.</source>
<translation>이후의 오류는 표시하지 않습니다.</translation>
</message>
<message>
<source>{1} (column</source>
<translation>{1} (column</translation>
</message>
<message>
<source>The {1} is read from the first column of its name, not from {2}.</source>
<translation>{1} 자료는 {2}이(가) 아니라 같은 이름의 첫 열에서 읽습니다.</translation>
</message>
<message>
<source>Choose the columns.</source>
<translation>열을 선택하십시오.</translation>
</message>
<message>
<source>The {1} is not whole days, and row {2} was passed over.</source>
<translation>{1} 자료가 하루 단위로 떨어지지 않으며, {2}행을 건너뛰었습니다.</translation>
</message>
<message>
<source>Check for missing hours.</source>
<translation>빠진 시간이 있는지 확인하십시오.</translation>
</message>
<message>
<source>The {1} is the sum of the columns {2}.</source>
<translation>{1}은(는) {2} 열의 합입니다.</translation>
</message>
<message>
<source>Name them in {1}_layout to confirm.</source>
<translation>맞으면 {1}_layout에 열 이름을 지정하십시오.</translation>
</message>
<message>
<source>The load has {1} hours, which are taken as {2}.</source>
<translation>부하 데이터는 {1}시간 분량이며, {2}(으)로 간주합니다.</translation>
</message>
<message>
<source>whole year</source>
<translation>년</translation>
</message>
<message>
<source>whole years</source>
<translation>년</translation>
</message>
<message>
<source>The cell is empty.</source>
<translation>셀이 비어 있습니다.</translation>
</message>
<message>
<source>Give a figure for every hour.</source>
<translation>모든 시간에 값을 입력하십시오.</translation>
</message>
<message>
<source>Choose a column of figures in MW.</source>
<translation>MW 단위의 숫자 열을 선택하십시오.</translation>
</message>
<message>
<source>Give a figure from {1} to {2} MW.</source>
<translation>{1}~{2} MW의 값을 입력하십시오.</translation>
</message>
<message>
<source>This is not a text file.</source>
<translation>텍스트 파일이 아닙니다.</translation>
</message>
<message>
<source>Choose a study saved as TOML or in the station text format.</source>
<translation>TOML 또는 변전소 텍스트 형식으로 저장된 해석을 선택하십시오.</translation>
</message>
<message>
<source>This is a folder.</source>
<translation>폴더입니다.</translation>
</message>
<message>
<source>Choose a file inside it.</source>
<translation>폴더 안의 파일을 선택하십시오.</translation>
</message>
<message>
<source>The file cannot be read: {1}.</source>
<translation>파일을 읽을 수 없습니다: {1}.</translation>
</message>
<message>
<source>Check its name, its folder and your rights to it.</source>
<translation>파일 이름, 폴더, 접근 권한을 확인하십시오.</translation>
</message>
<message>
<source>The file is larger than the limit of {1} MB.</source>
<translation>파일이 한도인 {1} MB보다 큽니다.</translation>
</message>
<message>
<source>Check that it is the right one.</source>
<translation>올바른 파일인지 확인하십시오.</translation>
</message>
<message>
<source>The file's encoding is damaged or unknown.</source>
<translation>파일의 인코딩이 손상되었거나 알 수 없는 인코딩입니다.</translation>
</message>
<message>
<source>Save it again as UTF-8.</source>
<translation>UTF-8로 다시 저장하십시오.</translation>
</message>
<message>
<source>The file is UTF-8, except for a damaged character here.</source>
<translation>UTF-8 파일이지만 이 위치의 문자가 손상되었습니다.</translation>
</message>
<message>
<source>Type it again, and save as UTF-8.</source>
<translation>다시 입력한 뒤 UTF-8로 저장하십시오.</translation>
</message>
<message>
<source>The file does not say its encoding, and was read as {1}.</source>
<translation>파일에 인코딩이 명시되어 있지 않아 {1}(으)로 읽었습니다.</translation>
</message>
<message>
<source>If names look wrong, save it as UTF-8.</source>
<translation>이름이 깨져 보이면 UTF-8로 저장하십시오.</translation>
</message>
<message>
<source>It is read-only</source>
<translation>읽기 전용입니다</translation>
</message>
<message>
<source>It is not a file</source>
<translation>파일이 아닙니다</translation>
</message>
<message>
<source>The file</source>
<translation>파일</translation>
</message>
<message>
<source>{1} could not be written: {2}.</source>
<translation>{1}을(를) 쓸 수 없습니다: {2}.</translation>
</message>
<message>
<source>Choose another place, or close any program that holds it.</source>
<translation>다른 위치를 선택하거나 이 파일을 사용 중인 프로그램을 닫으십시오.</translation>
</message>
<message>
<source>Replace the curly quotes with straight ones (").</source>
<translation>둥근 따옴표를 곧은 따옴표(")로 바꾸십시오.</translation>
</message>
<message>
<source>Write numbers with a decimal point and no thousands separators.</source>
<translation>숫자는 소수점에 마침표를 쓰고 천 단위 구분 기호 없이 입력하십시오.</translation>
</message>
<message>
<source>Write a digit on both sides of the decimal point.</source>
<translation>소수점 양쪽에 숫자를 입력하십시오.</translation>
</message>
<message>
<source>Put text in double quotes (").</source>
<translation>텍스트는 큰따옴표(")로 묶으십시오.</translation>
</message>
<message>
<source>Look for a missing comma, quote or bracket here or on the line before.</source>
<translation>이 줄이나 앞 줄에 빠진 쉼표, 따옴표 또는 괄호가 있는지 확인하십시오.</translation>
</message>
<message>
<source>A key is given twice.</source>
<translation>키가 중복되었습니다.</translation>
</message>
<message>
<source>This is not valid TOML: {1}{2} at column {3}.</source>
<translation>올바른 TOML이 아닙니다: {3}열에서 {1}{2}.</translation>
</message>
<message>
<source>The file nests too deeply or holds an endless number.</source>
<translation>파일의 중첩이 너무 깊거나 지나치게 긴 숫자가 있습니다.</translation>
</message>
<message>
<source>Check that it is a study file.</source>
<translation>해석 파일이 맞는지 확인하십시오.</translation>
</message>
<message>
<source>The file has format {1}, and SRAP {2} reads format {3}.</source>
<translation>파일의 형식은 {1}인데, SRAP {2}에서 읽는 형식은 {3}입니다.</translation>
</message>
<message>
<source>Use a newer SRAP.</source>
<translation>더 새로운 버전의 SRAP을 사용하십시오.</translation>
</message>
<message>
<source>The file's format is not given.</source>
<translation>파일 형식이 지정되지 않았습니다.</translation>
</message>
<message>
<source>Begin it with: format = {1}</source>
<translation>파일 첫머리에 다음을 입력하십시오: format = {1}</translation>
</message>
<message>
<source>The kind of study is not given.</source>
<translation>해석 종류가 지정되지 않았습니다.</translation>
</message>
<message>
<source>Add, near the top: study = "{1}"</source>
<translation>파일 앞부분에 다음을 추가하십시오: study = "{1}"</translation>
</message>
<message>
<source>This version has: {1}.</source>
<translation>이 버전에서 지원하는 해석: {1}.</translation>
</message>
<message>
<source>The study {1} is unknown.{2}</source>
<translation>{1}은(는) 알 수 없는 해석입니다.{2}</translation>
</message>
<message>
<source>Probability of an outage of X or more</source>
<translation>공급지장 용량이 X 이상일 확률</translation>
</message>
<message>
<source>Frequency of an outage of X or more (1/h)</source>
<translation>공급지장 용량이 X 이상일 빈도 (1/h)</translation>
</message>
<message>
<source>Capacity outage X (MW)</source>
<translation>공급지장 용량 X (MW)</translation>
</message>
<message>
<source>Hourly load</source>
<translation>시간별 부하</translation>
</message>
<message>
<source>Duration curve</source>
<translation>지속곡선</translation>
</message>
<message>
<source>fit's deviation</source>
<translation>적합 편차</translation>
</message>
<message>
<source>By week and hour</source>
<translation>주·시간대별</translation>
</message>
<message>
<source>Against peak load</source>
<translation>첨두부하별</translation>
</message>
<message>
<source>or more for {1}% of the time</source>
<translation>이상 (전체 시간의 {1}%)</translation>
</message>
<message>
<source>in hour {1}</source>
<translation>({1}번째 시간)</translation>
</message>
<message>
<source>Installed capacity</source>
<translation>설비용량</translation>
</message>
<message>
<source>Capacity less maintenance</source>
<translation>예방정비 제외 용량</translation>
</message>
<message>
<source>Load duration curve</source>
<translation>부하지속곡선</translation>
</message>
<message>
<source>Share of the time (%)</source>
<translation>시간 비율 (%)</translation>
</message>
<message>
<source>Hour</source>
<translation>시간</translation>
</message>
<message>
<source>Peak {1} MW</source>
<translation>첨두 {1} MW</translation>
</message>
<message>
<source>{1} GWh a year</source>
<translation>연간 {1} GWh</translation>
</message>
<message>
<source>installed {1} MW</source>
<translation>설비용량 {1} MW</translation>
</message>
<message>
<source>{1}, {2} terms</source>
<translation>{1}, {2}항</translation>
</message>
<message>
<source>{1} MW or more: {2}</source>
<translation>{1} MW 이상: {2}</translation>
</message>
<message>
<source>Fitted at {1} MW: {2}</source>
<translation>{1} MW에서의 적합값: {2}</translation>
</message>
<message>
<source>Least margin</source>
<translation>최소 예비력</translation>
</message>
<message>
<source>Capacity outage table: {1}</source>
<translation>공급지장 용량표: {1}</translation>
</message>
<message>
<source>Fitted less exact (% of exact)</source>
<translation>적합값 − 정확해 (정확해 대비 %)</translation>
</message>
<message>
<source>Deviation of the fit: {1}</source>
<translation>적합 편차: {1}</translation>
</message>
<message>
<source>Week {1}, hour ending {2}: {3} h/yr</source>
<translation>{1}주차, {2}시 종료 시간대: {3} h/년</translation>
</message>
<message>
<source>Greatest in week {1}, hour ending {2}</source>
<translation>{1}주차, {2}시 종료 시간대에 최대</translation>
</message>
<message>
<source>Simulated, with storage</source>
<translation>모의, 저장장치 포함</translation>
</message>
<message>
<source>Risk by week and hour</source>
<translation>주·시간대별 위험도</translation>
</message>
<message>
<source>Week</source>
<translation>주차</translation>
</message>
<message>
<source>Hour ending</source>
<translation>시간대(종료 시각)</translation>
</message>
<message>
<source>Exact, without storage</source>
<translation>정확해, 저장장치 제외</translation>
</message>
<message>
<source>This study</source>
<translation>현재 해석</translation>
</message>
<message>
<source>Target: {1}</source>
<translation>목표: {1}</translation>
</message>
<message>
<source>At the target</source>
<translation>목표 지점</translation>
</message>
<message>
<source>LOLE against peak load</source>
<translation>첨두부하에 따른 LOLE</translation>
</message>
<message>
<source>Simulated, with its 95.4% interval</source>
<translation>모의값과 95.4% 신뢰구간</translation>
</message>
<message>
<source>Simulated years</source>
<translation>모의 연수</translation>
</message>
<message>
<source>Convergence of {1}</source>
<translation>{1}의 수렴</translation>
</message>
<message>
<source>{1} to {2} {3}</source>
<translation>{1}~{2} {3}</translation>
</message>
<message>
<source>{1}: {2} of years</source>
<translation>{1}: 전체 연도의 {2}</translation>
</message>
<message>
<source>{1} {2} or more</source>
<translation>{1} {2} 이상</translation>
</message>
<message>
<source>{1} of years lose no load, and have no bar</source>
<translation>전체 연도의 {1}은(는) 공급지장이 없어 막대가 없음</translation>
</message>
<message>
<source>the pale bar is open-ended</source>
<translation>옅은 막대는 상한이 없는 구간</translation>
</message>
<message>
<source>per {1} {2}</source>
<translation>{1} {2}당</translation>
</message>
<message>
<source>Hours lost in a year</source>
<translation>연간 공급지장 시간</translation>
</message>
<message>
<source>Energy unserved in a year</source>
<translation>연간 공급지장 전력량</translation>
</message>
<message>
<source>Shortfalls in a year</source>
<translation>연간 공급지장 횟수</translation>
</message>
<message>
<source>LOLE on daily peaks</source>
<translation>일 첨두부하 기준 LOLE</translation>
</message>
<message>
<source>Mean duration</source>
<translation>평균 지속시간</translation>
</message>
<message>
<source>Days with any loss</source>
<translation>공급지장 발생 일수</translation>
</message>
<message>
<source>Peak load at the target</source>
<translation>목표 충족 첨두부하</translation>
</message>
<message>
<source>Capacity credit (ELCC)</source>
<translation>용량 기여도 (ELCC)</translation>
</message>
<message>
<source>Generation</source>
<translation>발전</translation>
</message>
<message>
<source>year</source>
<translation>년</translation>
</message>
<message>
<source>years</source>
<translation>년</translation>
</message>
<message>
<source>Maintenance needs whole years of load, and this one's have {1} hours.</source>
<translation>예방정비에는 연 단위의 부하가 필요한데, 이 부하는 한 해가 {1}시간입니다.</translation>
</message>
<message>
<source>Trim the series, or switch maintenance off.</source>
<translation>시계열을 잘라내거나 예방정비를 끄십시오.</translation>
</message>
<message>
<source>Give each kind of unit a name of its own.</source>
<translation>발전기 종류마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Count</source>
<translation>수량</translation>
</message>
<message>
<source>How many there are.</source>
<translation>같은 종류의 수량입니다.</translation>
</message>
<message>
<source>They fail independently.</source>
<translation>고장은 서로 독립적으로 발생합니다.</translation>
</message>
<message>
<source>Of one unit.</source>
<translation>발전기 1대 기준입니다.</translation>
</message>
<message>
<source>Derating</source>
<translation>출력감발</translation>
</message>
<message>
<source>The capacity that is lost in the derated state.</source>
<translation>출력감발 상태에서 줄어드는 용량입니다.</translation>
</message>
<message>
<source>Derated probability</source>
<translation>출력감발 확률</translation>
</message>
<message>
<source>The share of the time in the derated state.</source>
<translation>출력감발 상태에 있는 시간의 비율입니다.</translation>
</message>
<message>
<source>Derated time</source>
<translation>출력감발 시간</translation>
</message>
<message>
<source>The mean duration of the derated state.</source>
<translation>출력감발 상태의 평균 지속시간입니다.</translation>
</message>
<message>
<source>Maintenance</source>
<translation>예방정비</translation>
</message>
<message>
<source>weeks</source>
<translation>주</translation>
</message>
<message>
<source>Planned outage in each year.</source>
<translation>연간 계획정지 기간입니다.</translation>
</message>
<message>
<source>Like units take turns.</source>
<translation>같은 종류의 발전기는 차례로 정비합니다.</translation>
</message>
<message>
<source>From week</source>
<translation>시작 주차</translation>
</message>
<message>
<source>Empty to place the maintenance where the reserve is largest.</source>
<translation>비워 두면 예비력이 가장 큰 시기에 예방정비를 배치합니다.</translation>
</message>
<message>
<source>Give each store a name of its own.</source>
<translation>저장장치마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Power</source>
<translation>전력</translation>
</message>
<message>
<source>For charging and discharging.</source>
<translation>충전과 방전에 모두 적용됩니다.</translation>
</message>
<message>
<source>Energy</source>
<translation>전력량</translation>
</message>
<message>
<source>What it delivers when full.</source>
<translation>완전 충전 상태에서 공급할 수 있는 양입니다.</translation>
</message>
<message>
<source>Efficiency</source>
<translation>효율</translation>
</message>
<message>
<source>Round trip: 0.85, not 85.</source>
<translation>왕복 효율이며, 85가 아니라 0.85로 입력합니다.</translation>
</message>
<message>
<source>A CSV or XLSX file with a row for each hour, in MW.</source>
<translation>한 시간에 한 행씩 MW 단위로 기록한 CSV 또는 XLSX 파일입니다.</translation>
</message>
<message>
<source>Wind</source>
<translation>풍력</translation>
</message>
<message>
<source>Hourly output, which is taken off the load.</source>
<translation>시간별 출력이며, 부하에서 차감됩니다.</translation>
</message>
<message>
<source>Solar</source>
<translation>태양광</translation>
</message>
<message>
<source>Generating units</source>
<translation>발전기</translation>
</message>
<message>
<source>Storage</source>
<translation>저장장치</translation>
</message>
<message>
<source>store</source>
<translation>저장장치</translation>
</message>
<message>
<source>stores</source>
<translation>저장장치</translation>
</message>
<message>
<source>Wind columns</source>
<translation>풍력 열</translation>
</message>
<message>
<source>Solar columns</source>
<translation>태양광 열</translation>
</message>
<message>
<source>A unit is named {1} too.</source>
<translation>이름이 {1}인 발전기도 있습니다.</translation>
</message>
<message>
<source>Rename one of them.</source>
<translation>둘 중 하나의 이름을 바꾸십시오.</translation>
</message>
<message>
<source>There are {1} units; the limit is {2}.</source>
<translation>발전기가 {1}대이며, 한도는 {2}대입니다.</translation>
</message>
<message>
<source>Merge the smallest.</source>
<translation>가장 작은 것들을 합치십시오.</translation>
</message>
<message>
<source>The units add up to over {1} MW.</source>
<translation>발전기 용량의 합이 {1} MW를 넘습니다.</translation>
</message>
<message>
<source>Give capacities in MW, not kW.</source>
<translation>용량은 kW가 아닌 MW로 입력하십시오.</translation>
</message>
<message>
<source>With the forced outage rate, this leaves no time at full capacity.</source>
<translation>강제고장확률과 합하면 전출력 상태의 시간이 남지 않습니다.</translation>
</message>
<message>
<source>Lower one of them.</source>
<translation>둘 중 하나를 낮추십시오.</translation>
</message>
<message>
<source>{1} would never be at full capacity.</source>
<translation>{1}은(는) 전출력 상태가 될 수 없게 됩니다.</translation>
</message>
<message>
<source>Use a factor below {1}.</source>
<translation>{1}보다 작은 배율을 사용하십시오.</translation>
</message>
<message>
<source>Add a unit.</source>
<translation>발전기를 추가하십시오.</translation>
</message>
<message>
<source>Import an hourly series, or write load = "load.csv".</source>
<translation>시간별 시계열을 가져오거나 다음을 입력하십시오: load = "load.csv".</translation>
</message>
<message>
<source>The simulation needs {1}.</source>
<translation>모의에는 {1}이(가) 필요합니다.</translation>
</message>
<message>
<source>Give that, or use the exact method.</source>
<translation>해당 값을 입력하거나 정확해 방법을 사용하십시오.</translation>
</message>
<message>
<source>The units fail over {1} times a year.</source>
<translation>발전기 고장이 연간 {1}회를 넘습니다.</translation>
</message>
<message>
<source>Check MTTF and MTTR, in hours.</source>
<translation>MTTF와 MTTR이 시간 단위인지 확인하십시오.</translation>
</message>
<message>
<source>Only the simulation can find the credit of the store {1}.</source>
<translation>저장장치 {1}의 용량 기여도는 모의로만 구할 수 있습니다.</translation>
</message>
<message>
<source>Choose that method.</source>
<translation>해당 방법을 선택하십시오.</translation>
</message>
<message>
<source>setting credit_of</source>
<translation>설정 credit_of</translation>
</message>
<message>
<source>Name a unit, a store, wind or solar.</source>
<translation>발전기나 저장장치의 이름, wind 또는 solar를 지정하십시오.</translation>
</message>
<message>
<source>There is no {1} to find the capacity credit of.{2}</source>
<translation>용량 기여도를 구할 {1}이(가) 없습니다.{2}</translation>
</message>
<message>
<source>MTTR (mttr_hours)</source>
<translation>MTTR (mttr_hours)</translation>
</message>
<message>
<source>a derated time (derated_hours)</source>
<translation>출력감발 시간 (derated_hours)</translation>
</message>
<message>
<source>This method cannot model storage, so {1} is left out.</source>
<translation>이 방법은 저장장치를 모델링할 수 없어 {1}을(를) 제외합니다.</translation>
</message>
<message>
<source>Choose the simulation to include it.</source>
<translation>포함하려면 모의를 선택하십시오.</translation>
</message>
<message>
<source>A derated state needs both its lost capacity and its probability.</source>
<translation>출력감발 상태에는 감발 용량과 확률이 모두 필요합니다.</translation>
</message>
<message>
<source>More would be lost than the unit has.</source>
<translation>감발 용량이 발전기 용량보다 큽니다.</translation>
</message>
<message>
<source>Give at most its capacity.</source>
<translation>발전기 용량 이하로 입력하십시오.</translation>
</message>
<message>
<source>The table would be too large.</source>
<translation>표가 너무 커집니다.</translation>
</message>
<message>
<source>Use a step of {1} MW or more.</source>
<translation>{1} MW 이상의 간격을 사용하십시오.</translation>
</message>
<message>
<source>setting step_mw</source>
<translation>설정 step_mw</translation>
</message>
<message>
<source>Finding the peak load that meets the target</source>
<translation>목표를 충족하는 첨두부하 탐색 중</translation>
</message>
<message>
<source>Finding the capacity credit of {1}</source>
<translation>{1}의 용량 기여도 계산 중</translation>
</message>
<message>
<source>The study has no {1} series.</source>
<translation>해석에 {1} 시계열이 없습니다.</translation>
</message>
<message>
<source>Import one, or take it off.</source>
<translation>시계열을 가져오거나 목록에서 빼십시오.</translation>
</message>
<message>
<source>Outage table</source>
<translation>공급지장 용량표</translation>
</message>
<message>
<source>Risk</source>
<translation>위험도</translation>
</message>
<message>
<source>Distributions</source>
<translation>분포</translation>
</message>
<message>
<source>Methods</source>
<translation>방법</translation>
</message>
<message>
<source>{1} of {2} terms, seed {3}.</source>
<translation>{2}항 {1}, 시드 {3}.</translation>
</message>
<message>
<source>Its errors against the exact answer are {1}.</source>
<translation>정확해 대비 오차는 {1}입니다.</translation>
</message>
<message>
<source>with outages rounded to {1} MW</source>
<translation>공급지장 용량을 {1} MW 단위로 반올림</translation>
</message>
<message>
<source>h/yr</source>
<translation>h/년</translation>
</message>
<message>
<source>LOLE is {1}.</source>
<translation>LOLE는 {1}입니다.</translation>
</message>
<message>
<source>Partial result: stopped before every question was answered.</source>
<translation>부분 결과: 모든 항목을 계산하기 전에 중지되었습니다.</translation>
</message>
<message>
<source>Matching moments</source>
<translation>모멘트 정합 중</translation>
</message>
<message>
<source>Comparing the fits</source>
<translation>적합 비교 중</translation>
</message>
<message>
<source>There is no LOLF or mean duration: they need {1}.</source>
<translation>LOLF와 평균 지속시간은 구하지 못했습니다: {1}이(가) 필요합니다.</translation>
</message>
<message>
<source>In {1} of its hours the load is above the capacity in service, even with no forced outage.</source>
<translation>강제고장이 없어도 {1}시간 동안 부하가 운전 가능 용량을 넘습니다.</translation>
</message>
<message>
<source>Outages are rounded to {1} MW.</source>
<translation>공급지장 용량을 {1} MW 단위로 반올림합니다.</translation>
</message>
<message>
<source>Unrounded, LOLE lies between {1} and {2} h/yr.</source>
<translation>반올림하지 않은 LOLE는 {1}~{2} h/년 범위에 있습니다.</translation>
</message>
<message>
<source>{1} by {2}</source>
<translation>{1} {2}</translation>
</message>
<message>
<source>A poor fit: it misses the exact {1}.</source>
<translation>적합도가 낮습니다: 정확해와의 차이는 {1}입니다.</translation>
</message>
<message>
<source>Use more terms, or the exact method.</source>
<translation>항 수를 늘리거나 정확해 방법을 사용하십시오.</translation>
</message>
<message>
<source>No loss of load was drawn.</source>
<translation>모의에서 공급지장이 한 번도 발생하지 않았습니다.</translation>
</message>
<message>
<source>Use the exact figures, or simulate more years.</source>
<translation>정확해를 사용하거나 모의 연수를 늘리십시오.</translation>
</message>
<message>
<source>No peak load was found at the target LOLE.</source>
<translation>목표 LOLE에 해당하는 첨두부하를 찾지 못했습니다.</translation>
</message>
<message>
<source>Check the target, or simulate more years per trial.</source>
<translation>목표를 확인하거나 시행당 모의 연수를 늘리십시오.</translation>
</message>
<message>
<source>No capacity credit was found for {1} at an LOLE of {2}.</source>
<translation>LOLE {2}에서 {1}의 용량 기여도를 찾지 못했습니다.</translation>
</message>
<message>
<source>Set another target.</source>
<translation>다른 목표를 설정하십시오.</translation>
</message>
<message>
<source>Exact table</source>
<translation>정확해 표</translation>
</message>
<message>
<source>Gamma fit</source>
<translation>감마 적합</translation>
</message>
<message>
<source>Weibull fit</source>
<translation>와이블 적합</translation>
</message>
<message>
<source>Simulation</source>
<translation>모의</translation>
</message>
<message>
<source>Method</source>
<translation>방법</translation>
</message>
<message>
<source>The exact outage table, a mixture matched to its moments, or a simulation, which alone has storage.</source>
<translation>정확한 공급지장 용량표, 그 모멘트에 맞춘 혼합분포, 모의 중 하나이며, 저장장치는 모의에서만 반영됩니다.</translation>
</message>
<message>
<source>Terms of a fit</source>
<translation>적합 항 수</translation>
</message>
<message>
<source>2, 3 or 4.</source>
<translation>2, 3 또는 4입니다.</translation>
</message>
<message>
<source>Table step</source>
<translation>표 간격</translation>
</message>
<message>
<source>Outages are rounded to this.</source>
<translation>공급지장 용량을 이 단위로 반올림합니다.</translation>
</message>
<message>
<source>Empty for no rounding, unless the table would be too large.</source>
<translation>비워 두면 표가 너무 커지지 않는 한 반올림하지 않습니다.</translation>
</message>
<message>
<source>Compare all fits</source>
<translation>모든 적합 비교</translation>
</message>
<message>
<source>Also fit both families with 2, 3 and 4 terms, at full, half and quarter outage rates.</source>
<translation>고장확률의 1배, 1/2배, 1/4배에서 두 분포를 각각 2, 3, 4항으로 추가 적합합니다.</translation>
</message>
<message>
<source>Rescales the load to this peak.</source>
<translation>첨두가 이 값이 되도록 부하를 비례 조정합니다.</translation>
</message>
<message>
<source>Load uncertainty</source>
<translation>부하 불확실성</translation>
</message>
<message>
<source>The standard deviation of the load forecast, taken in seven steps from −3σ to 3σ.</source>
<translation>부하 예측의 표준편차이며, −3σ부터 3σ까지 7단계로 반영합니다.</translation>
</message>
<message>
<source>Outage rates</source>
<translation>고장확률</translation>
</message>
<message>
<source>Scales each forced outage rate and derated probability; not MTTR.</source>
<translation>각 강제고장확률과 출력감발 확률에 곱하는 배율이며, MTTR에는 적용되지 않습니다.</translation>
</message>
<message>
<source>Scales the wind series.</source>
<translation>풍력 시계열에 곱하는 배율입니다.</translation>
</message>
<message>
<source>Scales the solar series.</source>
<translation>태양광 시계열에 곱하는 배율입니다.</translation>
</message>
<message>
<source>Planned maintenance</source>
<translation>계획 예방정비</translation>
</message>
<message>
<source>Whether the units' maintenance weeks count.</source>
<translation>발전기의 예방정비 기간을 반영할지 여부입니다.</translation>
</message>
<message>
<source>Target LOLE</source>
<translation>목표 LOLE</translation>
</message>
<message>
<source>Planning</source>
<translation>계획</translation>
</message>
<message>
<source>The greatest peak load that meets it is found, and capacity credits are taken at it.</source>
<translation>이를 충족하는 최대 첨두부하를 찾고, 용량 기여도도 이 목표에서 산정합니다.</translation>
</message>
<message>
<source>LOLE counted in</source>
<translation>LOLE 단위</translation>
</message>
<message>
<source>hours a year</source>
<translation>시간/년</translation>
</message>
<message>
<source>days a year</source>
<translation>일/년</translation>
</message>
<message>
<source>For the target and the capacity credits.</source>
<translation>목표와 용량 기여도에 적용됩니다.</translation>
</message>
<message>
<source>Days are counted on the daily peaks.</source>
<translation>일수는 일 첨두부하를 기준으로 셉니다.</translation>
</message>
<message>
<source>Capacity credit of</source>
<translation>용량 기여도 대상</translation>
</message>
<message>
<source>Names of units or stores, or wind or solar, parted by commas.</source>
<translation>발전기나 저장장치의 이름, wind 또는 solar를 쉼표로 구분하여 입력합니다.</translation>
</message>
<message>
<source>Each one's ELCC is found.</source>
<translation>각각의 ELCC를 구합니다.</translation>
</message>
<message>
<source>Most years</source>
<translation>최대 연수</translation>
</message>
<message>
<source>yr</source>
<translation>년</translation>
</message>
<message>
<source>The simulation ends after this many years, even if the allowed error is not reached.</source>
<translation>허용 오차에 도달하지 않아도 이 연수가 지나면 모의를 끝냅니다.</translation>
</message>
<message>
<source>The simulation ends once EUE is known this closely, at 95.4% confidence.</source>
<translation>신뢰수준 95.4%에서 EUE의 오차가 이 값 이내가 되면 모의를 끝냅니다.</translation>
</message>
<message>
<source>0 runs to the year limit.</source>
<translation>0이면 최대 연수까지 실행합니다.</translation>
</message>
<message>
<source>Years per trial</source>
<translation>시행당 연수</translation>
</message>
<message>
<source>With storage, the planning questions simulate this many years for each load that they try.</source>
<translation>저장장치가 있으면 계획 항목을 계산할 때 시도하는 부하마다 이 연수만큼 모의합니다.</translation>
</message>
<message>
<source>It has {1} hours and the load {2}.</source>
<translation>이 시계열은 {1}시간 분량이고 부하는 {2}시간 분량입니다.</translation>
</message>
<message>
<source>Make them the same.</source>
<translation>둘을 같게 맞추십시오.</translation>
</message>
<message>
<source>the {1} series</source>
<translation>{1} 시계열</translation>
</message>
<message>
<source>The load is 0 throughout, so it cannot be rescaled.</source>
<translation>부하가 전 구간에서 0이므로 비례 조정할 수 없습니다.</translation>
</message>
<message>
<source>setting peak_mw</source>
<translation>설정 peak_mw</translation>
</message>
<message>
<source>The {1} begins on another day of the year than the load, but is matched row by row.</source>
<translation>{1} 자료가 부하와 다른 날짜에 시작하지만, 행 순서대로 맞춥니다.</translation>
</message>
<message>
<source>Terms</source>
<translation>항 수</translation>
</message>
<message>
<source>Fitted</source>
<translation>적합값</translation>
</message>
<message>
<source>Simulated figures are given ± one standard error; two of them make the 95.4% interval.</source>
<translation>모의값은 ± 표준오차로 표시하며, 표준오차의 2배가 95.4% 신뢰구간에 해당합니다.</translation>
</message>
<message>
<source>The exact table leaves storage out, so the difference is what the stores achieve.</source>
<translation>정확해 표는 저장장치를 제외하므로, 그 차이가 저장장치의 효과입니다.</translation>
</message>
<message>
<source>Against the exact answer</source>
<translation>정확해와 비교</translation>
</message>
<message>
<source>Outage rates ×</source>
<translation>고장확률 ×</translation>
</message>
<message>
<source>Methods compared</source>
<translation>방법 비교</translation>
</message>
<message>
<source>Outage rates as given</source>
<translation>입력 고장확률</translation>
</message>
<message>
<source>At a half</source>
<translation>1/2배</translation>
</message>
<message>
<source>At a quarter</source>
<translation>1/4배</translation>
</message>
<message>
<source>{1} by each method</source>
<translation>방법별 {1}</translation>
</message>
<message>
<source>Curve</source>
<translation>곡선</translation>
</message>
<message>
<source>Term</source>
<translation>항</translation>
</message>
<message>
<source>Shape</source>
<translation>형상모수</translation>
</message>
<message>
<source>Scale (MW)</source>
<translation>척도모수 (MW)</translation>
</message>
<message>
<source>Worst moment's error</source>
<translation>최대 모멘트 오차</translation>
</message>
<message>
<source>P(X) is {1} times the first mixture's tail.</source>
<translation>P(X)는 첫 번째 혼합분포의 꼬리확률에 {1}을(를) 곱한 값입니다.</translation>
</message>
<message>
<source>The parameters are not unique; compare indices.</source>
<translation>모수는 유일하지 않으므로 지수를 비교하십시오.</translation>
</message>
<message>
<source>Terms of the {1}</source>
<translation>{1}의 항</translation>
</message>
<message>
<source>Outage X (MW)</source>
<translation>공급지장 용량 X (MW)</translation>
</message>
<message>
<source>P(outage ≥ X)</source>
<translation>P(공급지장 용량 ≥ X)</translation>
</message>
<message>
<source>Frequency (1/h)</source>
<translation>빈도 (1/h)</translation>
</message>
<message>
<source>Fitted P</source>
<translation>적합 P</translation>
</message>
<message>
<source>Fitted frequency</source>
<translation>적합 빈도</translation>
</message>
<message>
<source>States down to a probability of {1}</source>
<translation>확률이 {1} 이상인 상태</translation>
</message>
<message>
<source>one in {1} is listed</source>
<translation>{1}개 중 1개씩 표시</translation>
</message>
<message>
<source>Capacity outage table</source>
<translation>공급지장 용량표</translation>
</message>
<message>
<source>Resource</source>
<translation>자원</translation>
</message>
<message>
<source>Capacity (MW)</source>
<translation>용량 (MW)</translation>
</message>
<message>
<source>Of one unit, or a series' greatest output.</source>
<translation>발전기 1대의 용량 또는 시계열의 최대 출력입니다.</translation>
</message>
<message>
<source>Of capacity</source>
<translation>용량 대비</translation>
</message>
<message>
<source>At an LOLE of ({1})</source>
<translation>기준 LOLE ({1})</translation>
</message>
<message>
<source>The further load, the same in every hour, that the system bears with the resource at the same LOLE.</source>
<translation>해당 자원이 있을 때 계통이 같은 LOLE에서 더 감당할 수 있는 부하이며, 모든 시간에 같은 크기로 더합니다.</translation>
</message>
<message>
<source>Capacity credits</source>
<translation>용량 기여도</translation>
</message>
<message>
<source>Weeks</source>
<translation>기간(주)</translation>
</message>
<message>
<source>Generator</source>
<translation>발전기</translation>
</message>
<message>
<source>Step (MW)</source>
<translation>간격 (MW)</translation>
</message>
<message>
<source>At least</source>
<translation>최소</translation>
</message>
<message>
<source>At most</source>
<translation>최대</translation>
</message>
<message>
<source>The exact figures with every unit's outage rounded down to the step, and up.</source>
<translation>모든 발전기의 공급지장 용량을 간격 단위로 내림했을 때와 올림했을 때의 정확해입니다.</translation>
</message>
<message>
<source>Effect of rounding</source>
<translation>반올림의 영향</translation>
</message>
<message>
<source>and above</source>
<translation>이상</translation>
</message>
<message>
<source>Years with any</source>
<translation>발생 연도 비율</translation>
</message>
<message>
<source>{1}th percentile</source>
<translation>{1}백분위수</translation>
</message>
<message>
<source>From year to year</source>
<translation>연도별 변동</translation>
</message>
<message>
<source>{1} is not a length of time.</source>
<translation>{1}은(는) 시간 길이가 아닙니다.</translation>
</message>
<message>
<source>Write it like 90, 1:30 or 1 h 30 min.</source>
<translation>90, 1:30 또는 1 h 30 min과 같이 입력하십시오.</translation>
</message>
<message>
<source>{1} is negative, or longer than 200 years.</source>
<translation>{1}은(는) 음수이거나 200년보다 깁니다.</translation>
</message>
<message>
<source>Jan</source>
<translation>1월</translation>
</message>
<message>
<source>Feb</source>
<translation>2월</translation>
</message>
<message>
<source>Mar</source>
<translation>3월</translation>
</message>
<message>
<source>Apr</source>
<translation>4월</translation>
</message>
<message>
<source>May</source>
<translation>5월</translation>
</message>
<message>
<source>Jun</source>
<translation>6월</translation>
</message>
<message>
<source>Jul</source>
<translation>7월</translation>
</message>
<message>
<source>Aug</source>
<translation>8월</translation>
</message>
<message>
<source>Sep</source>
<translation>9월</translation>
</message>
<message>
<source>Oct</source>
<translation>10월</translation>
</message>
<message>
<source>Nov</source>
<translation>11월</translation>
</message>
<message>
<source>Dec</source>
<translation>12월</translation>
</message>
<message>
<source>Time out, not outages</source>
<translation>횟수 대신 정지시간</translation>
</message>
<message>
<source>By year</source>
<translation>연도별</translation>
</message>
<message>
<source>By month</source>
<translation>월별</translation>
</message>
<message>
<source>By cause</source>
<translation>원인별</translation>
</message>
<message>
<source>Worst assets</source>
<translation>취약 설비</translation>
</message>
<message>
<source>Class</source>
<translation>분류</translation>
</message>
<message>
<source>Rates by class</source>
<translation>분류별 고장률</translation>
</message>
<message>
<source>Repair times</source>
<translation>복구시간</translation>
</message>
<message>
<source>Class or asset</source>
<translation>분류 또는 설비</translation>
</message>
<message>
<source>Double circuit</source>
<translation>2회선</translation>
</message>
<message>
<source>Pair</source>
<translation>회선 쌍</translation>
</message>
<message>
<source>Outages</source>
<translation>고장정지</translation>
</message>
<message>
<source>Time out (h)</source>
<translation>정지시간 (h)</translation>
</message>
<message>
<source>Forced outages</source>
<translation>강제 고장정지</translation>
</message>
<message>
<source>{1} by {2}: {3}</source>
<translation>{2}별 {1}: {3}</translation>
</message>
<message>
<source>Time out</source>
<translation>정지시간</translation>
</message>
<message>
<source>The worst {1} of {2}</source>
<translation>{2}개 중 가장 나쁜 {1}개</translation>
</message>
<message>
<source>The first and the last year may be only partly in the period</source>
<translation>첫해와 마지막 해는 일부만 기간에 포함될 수 있음</translation>
</message>
<message>
<source>All years together</source>
<translation>전체 연도 합산</translation>
</message>
<message>
<source>{1}: {2} ({3} to {4}) a year</source>
<translation>{1}: 연간 {2} ({3}~{4})</translation>
</message>
<message>
<source>{1}% interval</source>
<translation>{1}% 신뢰구간</translation>
</message>
<message>
<source>Estimate</source>
<translation>추정값</translation>
</message>
<message>
<source>Failure rate by class</source>
<translation>분류별 고장률</translation>
</message>
<message>
<source>Failure rate of one asset (1/yr)</source>
<translation>설비 1대당 고장률 (1/년)</translation>
</message>
<message>
<source>Repair times: {1}</source>
<translation>복구시간: {1}</translation>
</message>
<message>
<source>Share of outages in each bin</source>
<translation>구간별 고장정지 비율</translation>
</message>
<message>
<source>No outage ended within the period</source>
<translation>기간 내에 종료된 고장정지 없음</translation>
</message>
<message>
<source>{1} to {2} h: {3}</source>
<translation>{1}~{2} h: {3}</translation>
</message>
<message>
<source>Observed</source>
<translation>관측값</translation>
</message>
<message>
<source>and {1} censored</source>
<translation>중도절단 {1}건</translation>
</message>
<message>
<source>completed outage</source>
<translation>종료된 고장정지</translation>
</message>
<message>
<source>completed outages</source>
<translation>종료된 고장정지</translation>
</message>
<message>
<source>{1}: both circuits out</source>
<translation>{1}: 2회선 동시 정지</translation>
</message>
<message>
<source>Unavailability</source>
<translation>비가용도</translation>
</message>
<message>
<source>shared outage</source>
<translation>동시 고장정지</translation>
</message>
<message>
<source>shared outages</source>
<translation>동시 고장정지</translation>
</message>
<message>
<source>Independent</source>
<translation>독립</translation>
</message>
<message>
<source>With common mode</source>
<translation>공통모드 포함</translation>
</message>
<message>
<source>Five-state Markov</source>
<translation>5상태 마르코프</translation>
</message>
<message>
<source>pair {1}</source>
<translation>회선 쌍 {1}</translation>
</message>
<message>
<source>If it never failed, list it under assets.</source>
<translation>고장 난 적이 없는 설비라면 설비 목록(assets)에 추가하십시오.</translation>
</message>
<message>
<source>{1} is not in the log.{2}</source>
<translation>{1}이(가) 고장 기록에 없습니다.{2}</translation>
</message>
<message>
<source>An asset or a class has this name.</source>
<translation>같은 이름의 설비 또는 분류가 있습니다.</translation>
</message>
<message>
<source>Give the pair another.</source>
<translation>회선 쌍에 다른 이름을 지정하십시오.</translation>
</message>
<message>
<source>{1} (all assets)</source>
<translation>{1} (전체 설비)</translation>
</message>
<message>
<source>class {1}</source>
<translation>분류 {1}</translation>
</message>
<message>
<source>The log gives more than one class for {1}; the first is used.</source>
<translation>고장 기록에 {1}의 분류가 둘 이상 있어 첫 번째 것을 사용합니다.</translation>
</message>
<message>
<source>Assets that never failed are not in a log, so pooled rates may be too high.</source>
<translation>고장 난 적이 없는 설비는 고장 기록에 없으므로 통합 고장률이 과대평가될 수 있습니다.</translation>
</message>
<message>
<source>List them under assets.</source>
<translation>해당 설비를 설비 목록(assets)에 추가하십시오.</translation>
</message>
<message>
<source>In the log but not in the asset list: {1}.</source>
<translation>고장 기록에는 있으나 설비 목록에 없는 설비: {1}.</translation>
</message>
<message>
<source>They are counted; check the spelling.</source>
<translation>집계에는 포함되지만 철자를 확인하십시오.</translation>
</message>
<message>
<source>No asset or class is named {1}.{2}</source>
<translation>이름이 {1}인 설비나 분류가 없습니다.{2}</translation>
</message>
<message>
<source>Records</source>
<translation>고장 기록</translation>
</message>
<message>
<source>end or duration</source>
<translation>종료 또는 지속시간</translation>
</message>
<message>
<source>No column was recognised for: {1}.</source>
<translation>다음 항목의 열을 인식하지 못했습니다: {1}.</translation>
</message>
<message>
<source>The headers are: {1}.</source>
<translation>머리글은 다음과 같습니다: {1}.</translation>
</message>
<message>
<source>It has more cells than the header.</source>
<translation>셀 수가 머리글보다 많습니다.</translation>
</message>
<message>
<source>Put text that holds commas in quotes.</source>
<translation>쉼표가 들어 있는 텍스트는 따옴표로 묶으십시오.</translation>
</message>
<message>
<source>It names no asset.</source>
<translation>설비 이름이 없습니다.</translation>
</message>
<message>
<source>The starts have no time of day.</source>
<translation>시작 값에 시각이 없습니다.</translation>
</message>
<message>
<source>Outages of an asset on one day count as one, and one that ends on its first day counts as momentary unless it has a duration.</source>
<translation>한 설비에서 같은 날 발생한 고장정지는 1건으로 세며, 시작 당일에 끝난 고장정지는 지속시간이 없으면 순간 고장으로 셉니다.</translation>
</message>
<message>
<source>Map the time's column if there is one.</source>
<translation>시각 열이 있으면 지정하십시오.</translation>
</message>
<message>
<source>It ends ({1}) before it starts ({2}).</source>
<translation>종료({1})가 시작({2})보다 앞섭니다.</translation>
</message>
<message>
<source>Some times have a time zone and some have none.</source>
<translation>표준 시간대가 있는 시각과 없는 시각이 섞여 있습니다.</translation>
</message>
<message>
<source>All are taken to be on one clock.</source>
<translation>모두 같은 표준 시간대로 간주합니다.</translation>
</message>
<message>
<source>{1} is read as {2}</source>
<translation>{1}을(를) {2}(으)로 읽습니다</translation>
</message>
<message>
<source>The {1} has no time of day, and is taken as midnight</source>
<translation>{1} 값에 시각이 없어 자정으로 간주합니다</translation>
</message>
<message>
<source>{1}: row {2}.</source>
<translation>{1}: {2}행.</translation>
</message>
<message>
<source>Set date_order to dmy, mdy or ymd.</source>
<translation>date_order를 dmy, mdy 또는 ymd로 설정하십시오.</translation>
</message>
<message>
<source>Its {1} {2} has no date.</source>
<translation>{1} 값 {2}에 날짜가 없습니다.</translation>
</message>
<message>
<source>Add the date's column.</source>
<translation>날짜 열을 추가하십시오.</translation>
</message>
<message>
<source>It has no {1}.</source>
<translation>{1} 값이 없습니다.</translation>
</message>
<message>
<source>Its {1} {2}</source>
<translation>{1} 값 {2}</translation>
</message>
<message>
<source>The column {1} does not say its unit.</source>
<translation>{1} 열에 단위가 표시되어 있지 않습니다.</translation>
</message>
<message>
<source>Set duration_unit, such as to minutes.</source>
<translation>duration_unit을 minutes 등으로 설정하십시오.</translation>
</message>
<message>
<source>Its duration cannot be used.</source>
<translation>지속시간을 사용할 수 없습니다.</translation>
</message>
<message>
<source>The end and {1} disagree, and the end is used</source>
<translation>종료와 {1}이(가) 서로 맞지 않아 종료 값을 사용합니다</translation>
</message>
<message>
<source>{1} is not a usable number in {2} of the rows, first in row {3}.</source>
<translation>{2}개 행에서 {1} 값이 사용할 수 있는 숫자가 아니며, 그중 첫 번째는 {3}행입니다.</translation>
</message>
<message>
<source>Asset</source>
<translation>설비</translation>
</message>
<message>
<source>One column, or several that name an asset together.</source>
<translation>열 하나, 또는 합쳐서 설비 이름이 되는 여러 열입니다.</translation>
</message>
<message>
<source>Start</source>
<translation>시작</translation>
</message>
<message>
<source>One column, or a date and a time.</source>
<translation>열 하나, 또는 날짜 열과 시각 열입니다.</translation>
</message>
<message>
<source>End</source>
<translation>종료</translation>
</message>
<message>
<source>Empty while the asset is still out.</source>
<translation>설비가 아직 정지 중이면 비워 둡니다.</translation>
</message>
<message>
<source>Duration</source>
<translation>지속시간</translation>
</message>
<message>
<source>Used where there is no end.</source>
<translation>종료 값이 없을 때 사용합니다.</translation>
</message>
<message>
<source>Assets of one class, such as a voltage, are pooled.</source>
<translation>전압 등 분류가 같은 설비는 통합하여 집계합니다.</translation>
</message>
<message>
<source>For the charts, and to filter by.</source>
<translation>차트와 필터에 사용합니다.</translation>
</message>
<message>
<source>Type</source>
<translation>유형</translation>
</message>
<message>
<source>Forced or planned.</source>
<translation>강제정지 또는 계획정지입니다.</translation>
</message>
<message>
<source>Length</source>
<translation>길이</translation>
</message>
<message>
<source>In kilometres, or in miles if the header says so.</source>
<translation>킬로미터 단위이며, 머리글에 마일로 표시되어 있으면 마일 단위입니다.</translation>
</message>
<message>
<source>Capacity left</source>
<translation>잔여 용량</translation>
</message>
<message>
<source>A row with some left is a derating, not an outage.</source>
<translation>잔여 용량이 있는 행은 고장정지가 아니라 출력감발입니다.</translation>
</message>
<message>
<source>The asset's name, as in the log.</source>
<translation>고장 기록에 적힌 설비 이름입니다.</translation>
</message>
<message>
<source>Such as its voltage.</source>
<translation>예를 들면 전압입니다.</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>For rates per kilometre.</source>
<translation>킬로미터당 고장률에 사용합니다.</translation>
</message>
<message>
<source>Give each pair a name of its own.</source>
<translation>회선 쌍마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Circuits</source>
<translation>회선</translation>
</message>
<message>
<source>Two assets, parted by a comma.</source>
<translation>설비 두 개를 쉼표로 구분하여 입력합니다.</translation>
</message>
<message>
<source>Period</source>
<translation>기간</translation>
</message>
<message>
<source>When observation began, such as 2015-01-01.</source>
<translation>관측을 시작한 시점입니다(예: 2015-01-01).</translation>
</message>
<message>
<source>When it ended.</source>
<translation>관측을 끝낸 시점입니다.</translation>
</message>
<message>
<source>A date alone is midnight at its start: for all of 2024, 2025-01-01.</source>
<translation>날짜만 입력하면 그날 0시가 되므로, 2024년 전체를 포함하려면 2025-01-01로 입력합니다.</translation>
</message>
<message>
<source>From the start, or else from the first outage.</source>
<translation>시작 시점부터, 시작 시점이 없으면 첫 고장정지부터 셉니다.</translation>
</message>
<message>
<source>Momentary below</source>
<translation>순간 고장 기준</translation>
</message>
<message>
<source>min</source>
<translation>분</translation>
</message>
<message>
<source>Estimates</source>
<translation>추정</translation>
</message>
<message>
<source>Shorter outages are counted apart.</source>
<translation>이보다 짧은 고장정지는 따로 셉니다.</translation>
</message>
<message>
<source>Confidence</source>
<translation>신뢰수준</translation>
</message>
<message>
<source>Of the intervals.</source>
<translation>신뢰구간에 적용됩니다.</translation>
</message>
<message>
<source>Out together within</source>
<translation>동시 정지 기준</translation>
</message>
<message>
<source>Circuits that go out this close together share the outage.</source>
<translation>이 시간 이내에 함께 정지한 회선은 동시 고장정지로 봅니다.</translation>
</message>
<message>
<source>A shared outage counts</source>
<translation>동시 고장정지 집계</translation>
</message>
<message>
<source>Once</source>
<translation>한 번</translation>
</message>
<message>
<source>Per circuit</source>
<translation>회선별</translation>
</message>
<message>
<source>Per circuit is as in the paper: it doubles the common-mode rate and halves its time.</source>
<translation>회선별은 논문의 방식으로, 공통모드 고장률은 2배가 되고 복구시간은 절반이 됩니다.</translation>
</message>
<message>
<source>Of a workbook.</source>
<translation>통합 문서에 적용됩니다.</translation>
</message>
<message>
<source>By default, the one whose headers fit best.</source>
<translation>기본값은 머리글이 가장 잘 맞는 시트입니다.</translation>
</message>
<message>
<source>By default it is found.</source>
<translation>기본적으로 자동으로 찾습니다.</translation>
</message>
<message>
<source>Dates</source>
<translation>날짜</translation>
</message>
<message>
<source>As the log shows</source>
<translation>고장 기록에서 판단</translation>
</message>
<message>
<source>Day first</source>
<translation>일 먼저</translation>
</message>
<message>
<source>Month first</source>
<translation>월 먼저</translation>
</message>
<message>
<source>Year first</source>
<translation>연도 먼저</translation>
</message>
<message>
<source>How to read a date such as 03/04/2020.</source>
<translation>03/04/2020과 같은 날짜를 읽는 방법입니다.</translation>
</message>
<message>
<source>Durations</source>
<translation>지속시간</translation>
</message>
<message>
<source>As the header says</source>
<translation>머리글에 따름</translation>
</message>
<message>
<source>Seconds</source>
<translation>초</translation>
</message>
<message>
<source>Minutes</source>
<translation>분</translation>
</message>
<message>
<source>Hours</source>
<translation>시간</translation>
</message>
<message>
<source>Days</source>
<translation>일</translation>
</message>
<message>
<source>The unit of the duration column.</source>
<translation>지속시간 열의 단위입니다.</translation>
</message>
<message>
<source>Types that are planned.</source>
<translation>계획정지로 볼 유형입니다.</translation>
</message>
<message>
<source>By default, the usual words for it.</source>
<translation>기본값은 계획정지에 흔히 쓰는 용어입니다.</translation>
</message>
<message>
<source>Types left out</source>
<translation>제외할 유형</translation>
</message>
<message>
<source>Rows of these types are filtered out.</source>
<translation>이 유형의 행은 제외합니다.</translation>
</message>
<message>
<source>Causes left out</source>
<translation>제외할 원인</translation>
</message>
<message>
<source>Rows with these causes are filtered out.</source>
<translation>이 원인의 행은 제외합니다.</translation>
</message>
<message>
<source>Outage log</source>
<translation>고장 기록</translation>
</message>
<message>
<source>A CSV or XLSX file.</source>
<translation>CSV 또는 XLSX 파일입니다.</translation>
</message>
<message>
<source>Assets</source>
<translation>설비</translation>
</message>
<message>
<source>asset</source>
<translation>설비</translation>
</message>
<message>
<source>assets</source>
<translation>설비</translation>
</message>
<message>
<source>Pairs</source>
<translation>회선 쌍</translation>
</message>
<message>
<source>pair</source>
<translation>회선 쌍</translation>
</message>
<message>
<source>pairs</source>
<translation>회선 쌍</translation>
</message>
<message>
<source>A pair is two different assets.</source>
<translation>회선 쌍은 서로 다른 두 설비로 이루어집니다.</translation>
</message>
<message>
<source>Name both, parted by a comma.</source>
<translation>두 이름을 쉼표로 구분하여 입력하십시오.</translation>
</message>
<message>
<source>The period must end after it starts.</source>
<translation>기간의 종료는 시작보다 뒤여야 합니다.</translation>
</message>
<message>
<source>The start and the end give the length already.</source>
<translation>시작과 종료로 기간의 길이가 이미 정해집니다.</translation>
</message>
<message>
<source>Clear one of the three.</source>
<translation>셋 중 하나를 지우십시오.</translation>
</message>
<message>
<source>The study has no outage log.</source>
<translation>해석에 고장 기록이 없습니다.</translation>
</message>
<message>
<source>Import one, or add: outages = "log.csv"</source>
<translation>고장 기록을 가져오거나 다음을 추가하십시오: outages = "log.csv"</translation>
</message>
<message>
<source>{1}, row {2} is rejected: {3}</source>
<translation>{1}의 {2}행이 거부되었습니다: {3}</translation>
</message>
<message>
<source>No row of the log can be used.</source>
<translation>고장 기록에 사용할 수 있는 행이 없습니다.</translation>
</message>
<message>
<source>{1} rows are rejected in all; the table of rows lists them.</source>
<translation>모두 {1}개 행이 거부되었으며, 행 표에서 확인할 수 있습니다.</translation>
</message>
<message>
<source>Its {1} is left out.</source>
<translation>제외 대상 {1}입니다.</translation>
</message>
<message>
<source>No row has the {1} {2}, which is to be left out.</source>
<translation>제외하도록 지정한 {1} {2}에 해당하는 행이 없습니다.</translation>
</message>
<message>
<source>Check the spelling.</source>
<translation>철자를 확인하십시오.</translation>
</message>
<message>
<source>It is a partial derating.</source>
<translation>부분 출력감발입니다.</translation>
</message>
<message>
<source>It ends before the period.</source>
<translation>기간 이전에 종료되었습니다.</translation>
</message>
<message>
<source>It starts after the period.</source>
<translation>기간 이후에 시작되었습니다.</translation>
</message>
<message>
<source>{1} outside the period, {2} to {3}, left out.</source>
<translation>기간({2}~{3})을 벗어난 {1}을(를) 제외했습니다.</translation>
</message>
<message>
<source>It is planned.</source>
<translation>계획정지입니다.</translation>
</message>
<message>
<source>These types are taken as forced: {1}; as planned: {2}.</source>
<translation>강제정지로 간주하는 유형: {1}; 계획정지로 간주하는 유형: {2}.</translation>
</message>
<message>
<source>Set planned_types, or tick them in the import dialog, if that is wrong.</source>
<translation>잘못되었다면 planned_types를 설정하거나 가져오기 대화 상자에서 해당 유형을 선택하십시오.</translation>
</message>
<message>
<source>It is shorter than {1} min.</source>
<translation>{1}분보다 짧습니다.</translation>
</message>
<message>
<source>Taken as still out, for want of an end or a duration: row {1}.</source>
<translation>종료도 지속시간도 없어 아직 정지 중으로 간주합니다: {1}행.</translation>
</message>
<message>
<source>It overlaps or touches row {1}.</source>
<translation>{1}행과 겹치거나 맞닿아 있습니다.</translation>
</message>
<message>
<source>Row {1} has no end, so it swallows that asset's later outages ({2}).</source>
<translation>{1}행에 종료 값이 없어 그 설비의 이후 고장정지가 모두 이 행에 합쳐집니다({2}).</translation>
</message>
<message>
<source>Give it an end if it has one.</source>
<translation>종료되었다면 종료 값을 입력하십시오.</translation>
</message>
<message>
<source>such row</source>
<translation>해당 행</translation>
</message>
<message>
<source>such rows</source>
<translation>해당 행</translation>
</message>
<message>
<source>The log does not show how long it was kept.</source>
<translation>고장 기록만으로는 기록 기간을 알 수 없습니다.</translation>
</message>
<message>
<source>Set period_start and period_end, or period_years.</source>
<translation>period_start와 period_end, 또는 period_years를 설정하십시오.</translation>
</message>
<message>
<source>The period is taken from the closed outages: {1} to {2}.</source>
<translation>종료된 고장정지를 바탕으로 기간을 정했습니다: {1}~{2}.</translation>
</message>
<message>
<source>If the log was kept for longer, the rates are too high: give its start and end (period_start, period_end).</source>
<translation>실제 기록 기간이 더 길면 고장률이 과대평가되므로 시작과 종료(period_start, period_end)를 입력하십시오.</translation>
</message>
<message>
<source>No outage starts in over half of that period.</source>
<translation>그 기간의 절반이 넘는 동안 시작된 고장정지가 없습니다.</translation>
</message>
<message>
<source>Look for a mistyped year, or a far-off end.</source>
<translation>잘못 입력한 연도나 지나치게 먼 종료 값이 있는지 확인하십시오.</translation>
</message>
<message>
<source>All assets, and each class</source>
<translation>전체 설비 및 분류별</translation>
</message>
<message>
<source>Assets, by time out</source>
<translation>설비(정지시간순)</translation>
</message>
<message>
<source>The worst {1} of {2}; --out writes them all.</source>
<translation>{2}개 중 가장 나쁜 {1}개이며, --out을 사용하면 모두 저장됩니다.</translation>
</message>
<message>
<source>Rows</source>
<translation>행</translation>
</message>
<message>
<source>Shared outages</source>
<translation>동시 고장정지</translation>
</message>
<message>
<source>forced outage</source>
<translation>강제 고장정지</translation>
</message>
<message>
<source>forced outages</source>
<translation>강제 고장정지</translation>
</message>
<message>
<source>{1} of {2} in {3} years ({4}).</source>
<translation>{3}년간({4}) {2}에서 {1}.</translation>
</message>
<message>
<source>Rows: {1}.</source>
<translation>행: {1}.</translation>
</message>
<message>
<source>Other studies cannot take {1} repair.</source>
<translation>다른 해석에서는 {1} 복구시간 분포를 사용할 수 없습니다.</translation>
</message>
<message>
<source>Use exponential or weibull.</source>
<translation>exponential 또는 weibull을 사용하십시오.</translation>
</message>
<message>
<source>It has no length, and so no rate per kilometre.</source>
<translation>길이가 없어 킬로미터당 고장률도 없습니다.</translation>
</message>
<message>
<source>It has no outage that began and ended in the period.</source>
<translation>기간 내에 시작되고 종료된 고장정지가 없습니다.</translation>
</message>
<message>
<source>Use the figures of its class.</source>
<translation>해당 분류의 값을 사용하십시오.</translation>
</message>
<message>
<source>A Weibull fit needs at least {1} unlike repair times.</source>
<translation>와이블 적합에는 서로 다른 복구시간이 {1}개 이상 필요합니다.</translation>
</message>
<message>
<source>Use exponential repair.</source>
<translation>복구시간에 지수분포를 사용하십시오.</translation>
</message>
<message>
<source>outage</source>
<translation>고장정지</translation>
</message>
<message>
<source>outages</source>
<translation>고장정지</translation>
</message>
<message>
<source>for {1} km</source>
<translation>{1} km 기준</translation>
</message>
<message>
<source>{1} in {2}, {3}, {4}, {5} repair</source>
<translation>{2}의 {1}, {3}, {4}, 복구시간 {5}</translation>
</message>
<message>
<source>Rate per km</source>
<translation>km당 고장률</translation>
</message>
<message>
<source>Failure rate, independent</source>
<translation>독립 고장률</translation>
</message>
<message>
<source>Repair time, independent</source>
<translation>독립 고장 복구시간</translation>
</message>
<message>
<source>Unavailability, independent</source>
<translation>독립 고장 비가용도</translation>
</message>
<message>
<source>Common-mode rate</source>
<translation>공통모드 고장률</translation>
</message>
<message>
<source>Common-mode time</source>
<translation>공통모드 복구시간</translation>
</message>
<message>
<source>Lognormal</source>
<translation>대수정규분포</translation>
</message>
<message>
<source>An outage of its own</source>
<translation>별개의 고장정지</translation>
</message>
<message>
<source>Overlaps or touches another row of its asset</source>
<translation>같은 설비의 다른 행과 겹치거나 맞닿음</translation>
</message>
<message>
<source>Too short to count as an outage</source>
<translation>너무 짧아 고장정지로 세지 않음</translation>
</message>
<message>
<source>Kept apart from the forced outages</source>
<translation>강제 고장정지와 따로 집계</translation>
</message>
<message>
<source>Left out by type, cause, derating or period</source>
<translation>유형, 원인, 출력감발 또는 기간에 따라 제외</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>읽을 수 없음</translation>
</message>
<message>
<source>Low</source>
<translation>하한</translation>
</message>
<message>
<source>High</source>
<translation>상한</translation>
</message>
<message>
<source>Censored</source>
<translation>중도절단</translation>
</message>
<message>
<source>Momentary</source>
<translation>순간</translation>
</message>
<message>
<source>Planned</source>
<translation>계획</translation>
</message>
<message>
<source>In brackets: the {1}% confidence interval.</source>
<translation>괄호 안은 {1}% 신뢰구간입니다.</translation>
</message>
<message>
<source>Status</source>
<translation>상태</translation>
</message>
<message>
<source>Meaning</source>
<translation>의미</translation>
</message>
<message>
<source>The {1} rows of {2}</source>
<translation>{2}의 {1}개 행</translation>
</message>
<message>
<source>Row</source>
<translation>행</translation>
</message>
<message>
<source>Rows left out or merged</source>
<translation>제외 또는 병합된 행</translation>
</message>
<message>
<source>Law</source>
<translation>분포</translation>
</message>
<message>
<source>Mean (h)</source>
<translation>평균 (h)</translation>
</message>
<message>
<source>Scale (h)</source>
<translation>척도 (h)</translation>
</message>
<message>
<source>The exponential's mean, the Weibull scale, or the lognormal's median.</source>
<translation>지수분포의 평균, 와이블 척도모수 또는 대수정규분포의 중앙값입니다.</translation>
</message>
<message>
<source>The Weibull shape, or the lognormal's σ.</source>
<translation>와이블 형상모수 또는 대수정규분포의 σ입니다.</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>로그우도</translation>
</message>
<message>
<source>Lower is better; a difference under 2 says little.</source>
<translation>낮을수록 좋으며, 2 미만의 차이는 큰 의미가 없습니다.</translation>
</message>
<message>
<source>KS distance</source>
<translation>KS 거리</translation>
</message>
<message>
<source>The greatest gap between the fitted and the observed distribution.</source>
<translation>적합 분포와 관측 분포 사이의 최대 차이입니다.</translation>
</message>
<message>
<source>best</source>
<translation>최적</translation>
</message>
<message>
<source>Repair-time fits</source>
<translation>복구시간 분포 적합</translation>
</message>
<message>
<source>Model</source>
<translation>모델</translation>
</message>
<message>
<source>Both out (h)</source>
<translation>동시 정지 (h)</translation>
</message>
<message>
<source>And row</source>
<translation>상대 행</translation>
</message>
<message>
<source>Circuit</source>
<translation>회선</translation>
</message>
<message>
<source>And circuit</source>
<translation>상대 회선</translation>
</message>
<message>
<source>Of their outages</source>
<translation>고장정지 중 비율</translation>
</message>
<message>
<source>Named alike</source>
<translation>이름 유사</translation>
</message>
<message>
<source>yes</source>
<translation>예</translation>
</message>
<message>
<source>no</source>
<translation>아니요</translation>
</message>
<message>
<source>it unpacks to over 512 MB</source>
<translation>압축을 풀면 512 MB를 넘음</translation>
</message>
<message>
<source>This result is of format {1}, which is newer than SRAP {2}.</source>
<translation>이 결과의 형식은 {1}(으)로, SRAP {2}보다 새 형식입니다.</translation>
</message>
<message>
<source>Update SRAP.</source>
<translation>SRAP을 업데이트하십시오.</translation>
</message>
<message>
<source>This is not a saved result, or it is damaged ({1}).</source>
<translation>저장된 결과가 아니거나 손상되었습니다({1}).</translation>
</message>
<message>
<source>Run its study again.</source>
<translation>해당 해석을 다시 실행하십시오.</translation>
</message>
<message>
<source>its outcome is unknown</source>
<translation>종료 상태를 알 수 없음</translation>
</message>
<message>
<source>a table is ragged</source>
<translation>표의 열 길이가 서로 다름</translation>
</message>
<message>
<source>This is not a study.</source>
<translation>해석 파일이 아닙니다.</translation>
</message>
<message>
<source>A TOML study begins with format = 1 and study = "…"; a station text file begins with "Feeder list".</source>
<translation>TOML 해석 파일은 format = 1과 study = "…"로 시작하고, 변전소 텍스트 파일은 "Feeder list"로 시작합니다.</translation>
</message>
<message>
<source>links to other files</source>
<translation>다른 파일로의 링크</translation>
</message>
<message>
<source>This is a saved result, not a study.</source>
<translation>해석 파일이 아니라 저장된 결과입니다.</translation>
</message>
<message>
<source>Open it in the window.</source>
<translation>프로그램 창에서 여십시오.</translation>
</message>
<message>
<source>a {1} study</source>
<translation>{1} 해석</translation>
</message>
<message>
<source>settings ({1})</source>
<translation>설정({1})</translation>
</message>
<message>
<source>{1}, row {2}, {3}</source>
<translation>{1}, {2}행, {3}</translation>
</message>
<message>
<source>Replacement time</source>
<translation>교체시간</translation>
</message>
<message>
<source>Number of spares</source>
<translation>예비품 수</translation>
</message>
<message>
<source>Drivers</source>
<translation>주요 요인</translation>
</message>
<message>
<source>Group</source>
<translation>그룹</translation>
</message>
<message>
<source>Cost curve</source>
<translation>비용 곡선</translation>
</message>
<message>
<source>Whole station</source>
<translation>변전소 전체</translation>
</message>
<message>
<source>the largest {1} of {2}</source>
<translation>{2}개 중 상위 {1}개</translation>
</message>
<message>
<source>What drives the unavailability of {1}</source>
<translation>{1}의 비가용도 주요 요인</translation>
</message>
<message>
<source>Part that would go if the group never failed (%)</source>
<translation>그룹에 고장이 없을 때 줄어드는 비율 (%)</translation>
</message>
<message>
<source>Unavailability {1}{2}</source>
<translation>비가용도 {1}{2}</translation>
</message>
<message>
<source>Failure rate (1/yr)</source>
<translation>고장률 (1/yr)</translation>
</message>
<message>
<source>{1}, at {2} a year: {3}</source>
<translation>{1}, 연 {2}회일 때: {3}</translation>
</message>
<message>
<source>Now</source>
<translation>현재</translation>
</message>
<message>
<source>{1}: unavailability by {2}</source>
<translation>{1}: {2}에 따른 비가용도</translation>
</message>
<message>
<source>Failure rate of one unit (1/yr)</source>
<translation>1대당 고장률 (1/yr)</translation>
</message>
<message>
<source>Total</source>
<translation>합계</translation>
</message>
<message>
<source>Downtime</source>
<translation>정지시간</translation>
</message>
<message>
<source>Spares</source>
<translation>예비품</translation>
</message>
<message>
<source>{1} with {2}: {3}</source>
<translation>{2}일 때 {1}: {3}</translation>
</message>
<message>
<source>Best</source>
<translation>최적</translation>
</message>
<message>
<source>Yearly cost of the station by spares of {1}</source>
<translation>{1} 예비품 수에 따른 변전소 연간 비용</translation>
</message>
<message>
<source>Cost a year</source>
<translation>연간 비용</translation>
</message>
<message>
<source>Best with {1}: {2}</source>
<translation>{1}일 때 최적: {2}</translation>
</message>
<message>
<source>with the {1} held now: {2}</source>
<translation>현재 보유한 {1}개일 때: {2}</translation>
</message>
<message>
<source>{1} a year: {2} h down</source>
<translation>연간 {1}: {2} h 정지</translation>
</message>
<message>
<source>Efficient sets</source>
<translation>효율적 조합</translation>
</message>
<message>
<source>Cost of spares a year</source>
<translation>연간 예비품 비용</translation>
</message>
<message>
<source>Time down (h/yr)</source>
<translation>정지시간 (h/yr)</translation>
</message>
<message>
<source>What spares buy for {1}</source>
<translation>{1}의 예비품 투자 효과</translation>
</message>
<message>
<source>month</source>
<translation>개월</translation>
</message>
<message>
<source>months</source>
<translation>개월</translation>
</message>
<message>
<source>Least total cost</source>
<translation>총비용 최소</translation>
</message>
<message>
<source>Cheapest for the target</source>
<translation>목표 달성 최소 비용</translation>
</message>
<message>
<source>The {1} set for {2} holds {3} spares and gives {4}.</source>
<translation>목표 {2}에 대한 {1} 조합은 예비품 {3}개를 보유하며 가용도는 {4}입니다.</translation>
</message>
<message>
<source>No number of spares can reach {1}: the replacement times alone limit the station to {2}.</source>
<translation>예비품을 아무리 늘려도 {1}에 도달할 수 없습니다. 교체시간만으로도 변전소 가용도가 {2}(으)로 제한됩니다.</translation>
</message>
<message>
<source>Shorten them, or add redundancy.</source>
<translation>교체시간을 줄이거나 설비를 다중화하십시오.</translation>
</message>
<message>
<source>in the groups that have a cost</source>
<translation>비용이 지정된 그룹의</translation>
</message>
<message>
<source>of up to {1} for each group</source>
<translation>그룹당 최대 {1}개의</translation>
</message>
<message>
<source>Give the other groups a cost, so that their spares can change too.</source>
<translation>다른 그룹의 예비품 수도 바뀔 수 있도록 그 그룹에도 비용을 입력하십시오.</translation>
</message>
<message>
<source>Spares {1} cannot reach {2}; the most is {3}.{4}</source>
<translation>{1} 예비품으로는 {2}에 도달할 수 없으며, 최대 {3}입니다.{4}</translation>
</message>
<message>
<source>Frequency</source>
<translation>빈도</translation>
</message>
<message>
<source>Mean down time</source>
<translation>평균 정지시간</translation>
</message>
<message>
<source>Wait for a unit</source>
<translation>예비품 대기시간</translation>
</message>
<message>
<source>Availability</source>
<translation>가용도</translation>
</message>
<message>
<source>Time down</source>
<translation>정지시간</translation>
</message>
<message>
<source>Energy availability</source>
<translation>에너지 가용도</translation>
</message>
<message>
<source>Hours, or with a unit: 2 days, 6 months.</source>
<translation>시간 수로 입력하거나 단위를 붙입니다: 2 days, 6 months.</translation>
</message>
<message>
<source>Give each group a name of its own.</source>
<translation>그룹마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Units</source>
<translation>수량</translation>
</message>
<message>
<source>The units in service.</source>
<translation>운전 중인 설비 대수입니다.</translation>
</message>
<message>
<source>The group needs them all.</source>
<translation>그룹이 동작하려면 모두 필요합니다.</translation>
</message>
<message>
<source>The spare units held.</source>
<translation>보유한 예비품 수입니다.</translation>
</message>
<message>
<source>Of one unit in service.</source>
<translation>운전 중인 설비 1대 기준입니다.</translation>
</message>
<message>
<source>The mean time to fit a spare.</source>
<translation>예비품을 설치하는 데 걸리는 평균 시간입니다.</translation>
</message>
<message>
<source>The mean time until a failed unit is back in stock.</source>
<translation>고장 난 설비가 재고로 돌아올 때까지의 평균 시간입니다.</translation>
</message>
<message>
<source>Cost of a spare</source>
<translation>예비품 비용</translation>
</message>
<message>
<source>per yr</source>
<translation>/yr</translation>
</message>
<message>
<source>The yearly cost of holding one.</source>
<translation>예비품 1개의 연간 보유 비용입니다.</translation>
</message>
<message>
<source>Without it, the searches leave this group's spares as they are.</source>
<translation>비워 두면 탐색 시 이 그룹의 예비품 수를 그대로 둡니다.</translation>
</message>
<message>
<source>Give each block a name of its own.</source>
<translation>블록마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Members</source>
<translation>구성요소</translation>
</message>
<message>
<source>Groups, or other blocks.</source>
<translation>그룹 또는 다른 블록입니다.</translation>
</message>
<message>
<source>Members needed</source>
<translation>필요 구성요소 수</translation>
</message>
<message>
<source>Empty for all of them, in series; 1 for parallel.</source>
<translation>모두 필요한 직렬이면 비워 두고, 병렬이면 1을 입력하십시오.</translation>
</message>
<message>
<source>Members share the load</source>
<translation>구성요소가 부하 분담</translation>
</message>
<message>
<source>Each carries an equal part of the capacity, as the poles of a bipole do.</source>
<translation>바이폴의 각 극처럼 용량을 균등하게 분담합니다.</translation>
</message>
<message>
<source>Cost of downtime</source>
<translation>정지 비용</translation>
</message>
<message>
<source>per h</source>
<translation>/h</translation>
</message>
<message>
<source>Economics</source>
<translation>경제성</translation>
</message>
<message>
<source>The cost of an hour with the station down, in the currency of the spares' costs.</source>
<translation>변전소 정지 1시간당 비용이며, 통화는 예비품 비용과 같습니다.</translation>
</message>
<message>
<source>Availability target</source>
<translation>목표 가용도</translation>
</message>
<message>
<source>The cheapest set of spares that gives the station this availability is found.</source>
<translation>변전소가 이 가용도를 달성하는 최소 비용의 예비품 조합을 찾습니다.</translation>
</message>
<message>
<source>Rates from</source>
<translation>고장률 하한</translation>
</message>
<message>
<source>Sensitivity charts</source>
<translation>민감도 차트</translation>
</message>
<message>
<source>The least failure rate charted.</source>
<translation>차트에 표시할 최소 고장률입니다.</translation>
</message>
<message>
<source>Rates to</source>
<translation>고장률 상한</translation>
</message>
<message>
<source>The greatest failure rate charted.</source>
<translation>차트에 표시할 최대 고장률입니다.</translation>
</message>
<message>
<source>Empty for three times the group's own.</source>
<translation>비워 두면 그룹 고장률의 3배입니다.</translation>
</message>
<message>
<source>Replacement</source>
<translation>교체</translation>
</message>
<message>
<source>Replacement times, a curve for each.</source>
<translation>교체시간 목록이며, 값마다 곡선을 하나씩 그립니다.</translation>
</message>
<message>
<source>Repair</source>
<translation>복구</translation>
</message>
<message>
<source>Repair times, a curve for each.</source>
<translation>복구시간 목록이며, 값마다 곡선을 하나씩 그립니다.</translation>
</message>
<message>
<source>Numbers of spares, a curve for each.</source>
<translation>예비품 수 목록이며, 값마다 곡선을 하나씩 그립니다.</translation>
</message>
<message>
<source>Groups</source>
<translation>그룹</translation>
</message>
<message>
<source>group</source>
<translation>그룹</translation>
</message>
<message>
<source>groups</source>
<translation>그룹</translation>
</message>
<message>
<source>Blocks</source>
<translation>블록</translation>
</message>
<message>
<source>block</source>
<translation>블록</translation>
</message>
<message>
<source>blocks</source>
<translation>블록</translation>
</message>
<message>
<source>A group is named {1} too.</source>
<translation>이름이 {1}인 그룹도 있습니다.</translation>
</message>
<message>
<source>The block has no members.</source>
<translation>블록에 구성요소가 없습니다.</translation>
</message>
<message>
<source>Choose at least one.</source>
<translation>하나 이상 선택하십시오.</translation>
</message>
<message>
<source>The block needs {1} of its {2}.</source>
<translation>블록에 {2} 중 {1}개가 필요합니다.</translation>
</message>
<message>
<source>Lower this, or add members.</source>
<translation>이 값을 낮추거나 구성요소를 추가하십시오.</translation>
</message>
<message>
<source>member</source>
<translation>구성요소</translation>
</message>
<message>
<source>members</source>
<translation>구성요소</translation>
</message>
<message>
<source>Members that share the load are not in series.</source>
<translation>부하를 분담하는 구성요소는 직렬이 아닙니다.</translation>
</message>
<message>
<source>Say how many are needed, such as 1.</source>
<translation>필요한 개수를 입력하십시오(예: 1).</translation>
</message>
<message>
<source>{1} is already a member of {2}, and members must be independent.</source>
<translation>{1}은(는) 이미 {2}의 구성요소이며, 구성요소는 서로 독립이어야 합니다.</translation>
</message>
<message>
<source>Put a common part in series with the blocks that share it, or duplicate it if there really are two.</source>
<translation>공통 부분은 이를 공유하는 블록들과 직렬로 두고, 실제로 두 개라면 복제하십시오.</translation>
</message>
<message>
<source>The name "{1}" stands for the whole station here.</source>
<translation>여기서 "{1}"은(는) 변전소 전체를 가리키는 이름입니다.</translation>
</message>
<message>
<source>Rename this.</source>
<translation>이름을 바꾸십시오.</translation>
</message>
<message>
<source>The range must end above its start.</source>
<translation>범위의 끝은 시작보다 커야 합니다.</translation>
</message>
<message>
<source>The study has no groups.</source>
<translation>해석에 그룹이 없습니다.</translation>
</message>
<message>
<source>Add at least one.</source>
<translation>하나 이상 추가하십시오.</translation>
</message>
<message>
<source>No block holds {1}, so the station's figures leave that out.</source>
<translation>{1}은(는) 어느 블록에도 속하지 않아 변전소 수치에서 제외됩니다.</translation>
</message>
<message>
<source>Make it a member.</source>
<translation>블록의 구성요소로 넣으십시오.</translation>
</message>
<message>
<source>No block holds {1}; they are taken in series as "{2}".</source>
<translation>{1}은(는) 어느 블록에도 속하지 않아 직렬로 묶어 "{2}"(으)로 취급합니다.</translation>
</message>
<message>
<source>The best number of spares needs a cost for a spare.</source>
<translation>최적 예비품 수를 구하려면 예비품 비용이 필요합니다.</translation>
</message>
<message>
<source>Give one for each group that may vary.</source>
<translation>예비품 수를 바꿀 수 있는 그룹마다 입력하십시오.</translation>
</message>
<message>
<source>The availability target is in per cent: write 99.9, not 0.999.</source>
<translation>목표 가용도는 백분율입니다. 0.999가 아니라 99.9로 입력하십시오.</translation>
</message>
<message>
<source>The blocks form a cycle: {1}.</source>
<translation>블록이 순환합니다: {1}.</translation>
</message>
<message>
<source>Take one out of its block.</source>
<translation>그중 하나를 소속 블록에서 빼십시오.</translation>
</message>
<message>
<source>Blocks are nested over {1} deep here.</source>
<translation>여기서 블록 중첩이 {1}단계를 넘습니다.</translation>
</message>
<message>
<source>Merge some.</source>
<translation>일부를 병합하십시오.</translation>
</message>
<message>
<source>There were too many sets of spares to try them all.</source>
<translation>예비품 조합이 너무 많아 모두 검토하지 못했습니다.</translation>
</message>
<message>
<source>The sets shown are close to the best, but not proven.</source>
<translation>표시된 조합은 최적에 가깝지만 최적임이 입증되지는 않았습니다.</translation>
</message>
<message>
<source>Costs</source>
<translation>비용</translation>
</message>
<message>
<source>Best spares</source>
<translation>최적 예비품</translation>
</message>
<message>
<source>Partial result: the search for spares was stopped.</source>
<translation>부분 결과: 예비품 탐색이 중지되었습니다.</translation>
</message>
<message>
<source>{1} is available {2} of the time, and down {3} h a year.</source>
<translation>{1}의 가용도는 {2}이며, 연간 {3}시간 정지합니다.</translation>
</message>
<message>
<source>The main driver is {1} ({2}).</source>
<translation>가장 큰 요인은 {1}({2})입니다.</translation>
</message>
<message>
<source>It has over {1} levels of capacity.</source>
<translation>용량 단계가 {1}개를 넘습니다.</translation>
</message>
<message>
<source>Share the load among fewer members.</source>
<translation>부하를 분담하는 구성요소 수를 줄이십시오.</translation>
</message>
<message>
<source>block {1}</source>
<translation>블록 {1}</translation>
</message>
<message>
<source>Time (h/yr)</source>
<translation>시간 (h/yr)</translation>
</message>
<message>
<source>Spares a year</source>
<translation>연간 예비품 비용</translation>
</message>
<message>
<source>Downtime a year</source>
<translation>연간 정지 비용</translation>
</message>
<message>
<source>Total a year</source>
<translation>연간 합계</translation>
</message>
<message>
<source>Set</source>
<translation>조합</translation>
</message>
<message>
<source>Station and blocks</source>
<translation>변전소 및 블록</translation>
</message>
<message>
<source>Out of stock</source>
<translation>재고 소진</translation>
</message>
<message>
<source>State probabilities</source>
<translation>상태 확률</translation>
</message>
<message>
<source>Time at each capacity</source>
<translation>용량별 시간</translation>
</message>
<message>
<source>Capacity (%)</source>
<translation>용량 (%)</translation>
</message>
<message>
<source>In block</source>
<translation>소속 블록</translation>
</message>
<message>
<source>Share</source>
<translation>비중</translation>
</message>
<message>
<source>The part of the station's unavailability that would go if it never failed.</source>
<translation>이 항목에 고장이 없을 때 줄어드는 변전소 비가용도의 비율입니다.</translation>
</message>
<message>
<source>Criticality</source>
<translation>중요도</translation>
</message>
<message>
<source>The chance that the station is up or down as this member is.</source>
<translation>이 구성요소의 상태에 따라 변전소의 운전·정지가 결정될 확률입니다.</translation>
</message>
<message>
<source>What drives the unavailability</source>
<translation>비가용도 주요 요인</translation>
</message>
<message>
<source>Station unavailability</source>
<translation>변전소 비가용도</translation>
</message>
<message>
<source>Cost curves</source>
<translation>비용 곡선</translation>
</message>
<message>
<source>Sets of spares</source>
<translation>예비품 조합</translation>
</message>
<message>
<source>Proven</source>
<translation>최적 입증</translation>
</message>
<message>
<source>Give the groups' spares a cost and downtime a cost, or set an availability target, to search for better sets.</source>
<translation>더 나은 조합을 탐색하려면 그룹의 예비품 비용과 정지 비용을 입력하거나 목표 가용도를 설정하십시오.</translation>
</message>
<message>
<source>Spares in each set</source>
<translation>조합별 예비품</translation>
</message>
<message>
<source>module {1} has no attribute {2}</source>
<translation>module {1} has no attribute {2}</translation>
</message>
<message>
<source>Left out, as no supply reaches there: {1}</source>
<translation>전원이 공급되지 않아 제외됨: {1}</translation>
</message>
<message>
<source>No component or event is named {1}.{2}</source>
<translation>이름이 {1}인 설비나 사건이 없습니다.{2}</translation>
</message>
<message>
<source>{1} cannot be varied.</source>
<translation>{1}은(는) 변화시킬 수 없습니다.</translation>
</message>
<message>
<source>Sensitivity to {1}</source>
<translation>{1}에 대한 민감도</translation>
</message>
<message>
<source>exact figures</source>
<translation>정확해</translation>
</message>
<message>
<source>{1} at {2}: {3} {4}</source>
<translation>{1}, {2}일 때: {3} {4}</translation>
</message>
<message>
<source>Now: {1}</source>
<translation>현재: {1}</translation>
</message>
<message>
<source>{1} against the {2}</source>
<translation>{2}에 따른 {1}</translation>
</message>
<message>
<source>Feeders</source>
<translation>피더</translation>
</message>
<message>
<source>Outages in a year</source>
<translation>연간 정전 횟수</translation>
</message>
<message>
<source>Time out in a year (h)</source>
<translation>연간 정전시간 (h)</translation>
</message>
<message>
<source>Length of an outage (h)</source>
<translation>정전 지속시간 (h)</translation>
</message>
<message>
<source>Exact distribution</source>
<translation>정확해 분포</translation>
</message>
<message>
<source>Sets the years with no outage apart.</source>
<translation>정전이 없는 해를 따로 구분합니다.</translation>
</message>
<message>
<source>Annual LODL of the feeder that is slowest to settle</source>
<translation>수렴이 가장 느린 피더의 연간 LODL</translation>
</message>
<message>
<source>Annual LODL</source>
<translation>연간 LODL</translation>
</message>
<message>
<source>event</source>
<translation>사건</translation>
</message>
<message>
<source>contributions</source>
<translation>contributions</translation>
</message>
<message>
<source>Poisson approximation</source>
<translation>포아송 근사</translation>
</message>
<message>
<source>in a year with an outage</source>
<translation>(정전이 있는 해 기준)</translation>
</message>
<message>
<source>Last bar cut short: {1}</source>
<translation>마지막 막대 잘림: {1}</translation>
</message>
<message>
<source>{1}, per {2} bin</source>
<translation>{1}, {2} 구간당</translation>
</message>
<message>
<source>No supply</source>
<translation>전원 없음</translation>
</message>
<message>
<source>Never out</source>
<translation>정전 없음</translation>
</message>
<message>
<source>No outage takes any time</source>
<translation>모든 정전의 지속시간이 0</translation>
</message>
<message>
<source>Mean {1} (exact {2})</source>
<translation>평균 {1} (정확해 {2})</translation>
</message>
<message>
<source>{1} of years have no outage</source>
<translation>정전이 없는 해 {1}</translation>
</message>
<message>
<source>{1} after {2} years: {3} h/yr</source>
<translation>{1}, {2}년 후: {3} h/yr</translation>
</message>
<message>
<source>Convergence of annual LODL: {1}</source>
<translation>연간 LODL의 수렴: {1}</translation>
</message>
<message>
<source>{1} other {2}s</source>
<translation>기타 {2} {1}개</translation>
</message>
<message>
<source>{1}% (exact {2}%)</source>
<translation>{1}% (정확해 {2}%)</translation>
</message>
<message>
<source>Contributions to {1}: {2}</source>
<translation>{1} 기여도: {2}</translation>
</message>
<message>
<source>Share of the index (%)</source>
<translation>지수 중 비중 (%)</translation>
</message>
<message>
<source>Whole index {1}</source>
<translation>지수 전체 {1}</translation>
</message>
<message>
<source>in a year</source>
<translation>회/년</translation>
</message>
<message>
<source>Simulated: {1}</source>
<translation>모의: {1}</translation>
</message>
<message>
<source>{1} or more</source>
<translation>{1} 이상</translation>
</message>
<message>
<source>{1} feeders</source>
<translation>피더 {1}개</translation>
</message>
<message>
<source>No supply reaches {1}, so no indices are given there.</source>
<translation>{1}에 전원이 공급되지 않아 해당 지수를 산출하지 않습니다.</translation>
</message>
<message>
<source>Connect a source, or close a switch.</source>
<translation>전원을 연결하거나 개폐기를 투입하십시오.</translation>
</message>
<message>
<source>Loose, and so of no use: {1}.</source>
<translation>연결되지 않아 쓰이지 않는 설비: {1}.</translation>
</message>
<message>
<source>Connect each end, or delete the component.</source>
<translation>양 끝을 연결하거나 설비를 삭제하십시오.</translation>
</message>
<message>
<source>No breaker bounds a fault on {1} before it reaches the supply.</source>
<translation>{1}의 고장이 전원에 파급되기 전에 차단할 차단기가 없습니다.</translation>
</message>
<message>
<source>Add a breaker or fuse if there is one.</source>
<translation>실제로 차단기나 퓨즈가 있다면 추가하십시오.</translation>
</message>
<message>
<source>A switching time of 0 restores feeders after a failure of {1}.</source>
<translation>{1} 고장 후 피더가 절체시간 0으로 복구됩니다.</translation>
</message>
<message>
<source>These outages count in LOLF but add no time; give a switching time if that is not meant.</source>
<translation>이 정전은 LOLF에는 포함되지만 정전시간에는 더해지지 않습니다. 의도한 것이 아니라면 절체시간을 입력하십시오.</translation>
</message>
<message>
<source>A failure of {1} is repaired in no time.</source>
<translation>{1} 고장의 복구시간이 0입니다.</translation>
</message>
<message>
<source>Give a repair time.</source>
<translation>복구시간을 입력하십시오.</translation>
</message>
<message>
<source>Maintenance of {1} takes no time.</source>
<translation>{1}의 예방정비 시간이 0입니다.</translation>
</message>
<message>
<source>Give a maintenance time.</source>
<translation>예방정비 시간을 입력하십시오.</translation>
</message>
<message>
<source>The stuck probabilities around {1} add up to over 1, and were scaled down to 1.</source>
<translation>{1} 주변의 부동작 확률 합이 1을 넘어 1이 되도록 축소했습니다.</translation>
</message>
<message>
<source>Check them.</source>
<translation>값을 확인하십시오.</translation>
</message>
<message>
<source>Overlapping outages give over {1} events.</source>
<translation>중첩 고장정지로 생기는 사건이 {1}개를 넘습니다.</translation>
</message>
<message>
<source>Set order = 1, or split the station.</source>
<translation>order = 1로 설정하거나 변전소를 나누십시오.</translation>
</message>
<message>
<source>setting order</source>
<translation>설정 order</translation>
</message>
<message>
<source>The events cause over {1} feeder outages a year.</source>
<translation>사건으로 인한 피더 정전이 연 {1}회를 넘습니다.</translation>
</message>
<message>
<source>Check the rates and times.</source>
<translation>발생률과 시간을 확인하십시오.</translation>
</message>
<message>
<source>your own figure</source>
<translation>사용자 입력값</translation>
</message>
<message>
<source>There is no equipment figure {1} for {2}.</source>
<translation>{2}에는 설비 데이터 {1}이(가) 없습니다.</translation>
</message>
<message>
<source>opens, and nothing trips</source>
<translation>개방, 트립 없음</translation>
</message>
<message>
<source>has a short circuit</source>
<translation>단락 고장 발생</translation>
</message>
<message>
<source>{1} is out for {2}.</source>
<translation>{1}은(는) {2}(으)로 정지 중입니다.</translation>
</message>
<message>
<source>{1} does not open.</source>
<translation>{1}이(가) 개방되지 않습니다.</translation>
</message>
<message>
<source>Tripped</source>
<translation>트립</translation>
</message>
<message>
<source>Out at once</source>
<translation>즉시 정전</translation>
</message>
<message>
<source>(mean {1} h)</source>
<translation>(평균 {1} h)</translation>
</message>
<message>
<source>Switching{1} isolates {2}.</source>
<translation>절체{1} 조작으로 {2}을(를) 분리합니다.</translation>
</message>
<message>
<source>Opened</source>
<translation>개방</translation>
</message>
<message>
<source>Closed</source>
<translation>투입</translation>
</message>
<message>
<source>Still out (mean {1} h)</source>
<translation>정전 지속 (평균 {1} h)</translation>
</message>
<message>
<source>Still out</source>
<translation>정전 지속</translation>
</message>
<message>
<source>Every feeder is back.</source>
<translation>모든 피더가 복구됩니다.</translation>
</message>
<message>
<source>Other events count the rest, so this one counts only</source>
<translation>나머지는 다른 사건에서 집계하므로 이 사건의 집계 대상</translation>
</message>
<message>
<source>Rate: {1} a year.</source>
<translation>발생률: 연 {1}회.</translation>
</message>
<message>
<source>The average load, for the energy not supplied.</source>
<translation>공급지장 전력량 계산에 쓰는 평균 부하입니다.</translation>
</message>
<message>
<source>Optional.</source>
<translation>선택 사항입니다.</translation>
</message>
<message>
<source>The customers served, for SAIFI, SAIDI, CAIDI and ASAI.</source>
<translation>SAIFI, SAIDI, CAIDI, ASAI 계산에 쓰는 수용가 수입니다.</translation>
</message>
<message>
<source>Customers</source>
<translation>수용가 수</translation>
</message>
<message>
<source>The place in the diagram, in grid steps.</source>
<translation>단선도에서의 위치(격자 단위)입니다.</translation>
</message>
<message>
<source>Leave it empty for an automatic layout.</source>
<translation>자동으로 배치하려면 비워 두십시오.</translation>
</message>
<message>
<source>Turns the symbol clockwise.</source>
<translation>기호를 시계 방향으로 회전합니다.</translation>
</message>
<message>
<source>At 0 its first connection is on top, and a bus lies flat.</source>
<translation>0이면 첫 번째 연결점이 위에 오고, 모선은 수평으로 놓입니다.</translation>
</message>
<message>
<source>Angle</source>
<translation>각도</translation>
</message>
<message>
<source>Give each component a name of its own.</source>
<translation>설비마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>One of: {1}.</source>
<translation>다음 중 하나입니다: {1}.</translation>
</message>
<message>
<source>From node</source>
<translation>시작 노드</translation>
</message>
<message>
<source>Parts that name the same node are connected.</source>
<translation>같은 노드를 지정한 요소는 서로 연결됩니다.</translation>
</message>
<message>
<source>To node</source>
<translation>끝 노드</translation>
</message>
<message>
<source>The node at the other end.</source>
<translation>반대쪽 끝의 노드입니다.</translation>
</message>
<message>
<source>A bus has none.</source>
<translation>모선에는 없습니다.</translation>
</message>
<message>
<source>Normally open</source>
<translation>상시 개방</translation>
</message>
<message>
<source>It is closed only to restore supply.</source>
<translation>공급을 복구할 때만 투입합니다.</translation>
</message>
<message>
<source>Active rate</source>
<translation>능동 고장률</translation>
</message>
<message>
<source>Short circuits, which trip the breakers around them.</source>
<translation>주변 차단기를 트립시키는 단락 고장입니다.</translation>
</message>
<message>
<source>Passive rate</source>
<translation>수동 고장률</translation>
</message>
<message>
<source>Failures that open the component and trip nothing.</source>
<translation>트립 없이 해당 설비만 개방되는 고장입니다.</translation>
</message>
<message>
<source>The mean time to repair a failure.</source>
<translation>고장을 복구하는 데 걸리는 평균 시간입니다.</translation>
</message>
<message>
<source>Switching time</source>
<translation>절체시간</translation>
</message>
<message>
<source>The mean time to isolate a failure and restore the rest.</source>
<translation>고장을 분리하고 나머지를 복구하는 데 걸리는 평균 시간입니다.</translation>
</message>
<message>
<source>Stuck probability</source>
<translation>부동작 확률</translation>
</message>
<message>
<source>The chance that a breaker or fuse does not open when it should.</source>
<translation>차단기나 퓨즈가 개방되어야 할 때 개방되지 않을 확률입니다.</translation>
</message>
<message>
<source>Maintenance rate</source>
<translation>예방정비율</translation>
</message>
<message>
<source>Planned outages.</source>
<translation>계획정지입니다.</translation>
</message>
<message>
<source>Maintenance time</source>
<translation>예방정비 시간</translation>
</message>
<message>
<source>The mean length of a planned outage.</source>
<translation>계획정지의 평균 지속시간입니다.</translation>
</message>
<message>
<source>Give each terminal a name of its own.</source>
<translation>단자마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Node</source>
<translation>노드</translation>
</message>
<message>
<source>Role</source>
<translation>역할</translation>
</message>
<message>
<source>Both</source>
<translation>겸용</translation>
</message>
<message>
<source>A load is a feeder, served while it is connected to a source.</source>
<translation>부하는 피더이며, 전원에 연결되어 있는 동안 공급받습니다.</translation>
</message>
<message>
<source>Both is a feeder that can supply others.</source>
<translation>겸용은 다른 피더에 공급할 수도 있는 피더입니다.</translation>
</message>
<message>
<source>A bus stands at one node.</source>
<translation>모선은 노드 하나에만 놓입니다.</translation>
</message>
<message>
<source>Leave "to" empty.</source>
<translation>"to"를 비워 두십시오.</translation>
</message>
<message>
<source>A {1} joins two nodes.</source>
<translation>{1}은(는) 두 노드를 연결합니다.</translation>
</message>
<message>
<source>Name the second.</source>
<translation>두 번째 노드를 지정하십시오.</translation>
</message>
<message>
<source>Both ends are at the node {1}.</source>
<translation>양 끝이 모두 노드 {1}에 있습니다.</translation>
</message>
<message>
<source>Name another node for one of them.</source>
<translation>한쪽 끝에 다른 노드를 지정하십시오.</translation>
</message>
<message>
<source>A bus cannot be open.</source>
<translation>모선은 개방할 수 없습니다.</translation>
</message>
<message>
<source>Open the switches around it.</source>
<translation>주변 개폐기를 개방하십시오.</translation>
</message>
<message>
<source>Only a breaker or a fuse can stick, not a {1}.</source>
<translation>부동작은 차단기와 퓨즈에만 적용되며, {1}에는 적용되지 않습니다.</translation>
</message>
<message>
<source>Set this to 0.</source>
<translation>이 값을 0으로 설정하십시오.</translation>
</message>
<message>
<source>{1} is also among the feeders.</source>
<translation>{1}이(가) 피더 목록에도 있습니다.</translation>
</message>
<message>
<source>A terminal needs no entry there; remove that.</source>
<translation>단자는 그 목록에 넣을 필요가 없으니 해당 항목을 제거하십시오.</translation>
</message>
<message>
<source>A source has no load or customers.</source>
<translation>전원에는 부하나 수용가가 없습니다.</translation>
</message>
<message>
<source>Clear this, or make it both.</source>
<translation>이 값을 지우거나 역할을 겸용으로 바꾸십시오.</translation>
</message>
<message>
<source>(hand-written events)</source>
<translation>(직접 입력한 사건)</translation>
</message>
<message>
<source>Outages (1/yr)</source>
<translation>정전 횟수 (1/yr)</translation>
</message>
<message>
<source>Time out (h/yr)</source>
<translation>정전시간 (h/yr)</translation>
</message>
<message>
<source>For maintenance of</source>
<translation>예방정비 대상</translation>
</message>
<message>
<source>Planned outages</source>
<translation>계획정전</translation>
</message>
<message>
<source>Exact, and not part of the indices above.</source>
<translation>정확해이며, 위 지수에는 포함되지 않습니다.</translation>
</message>
<message>
<source>Main</source>
<translation>Main</translation>
</message>
<message>
<source>Transfer</source>
<translation>Transfer</translation>
</message>
<message>
<source>Single bus</source>
<translation>단모선</translation>
</message>
<message>
<source>Sectionalised bus</source>
<translation>구분 모선</translation>
</message>
<message>
<source>Main and transfer bus</source>
<translation>주모선 및 절체모선</translation>
</message>
<message>
<source>Ring bus</source>
<translation>환상 모선</translation>
</message>
<message>
<source>Breaker-and-a-half</source>
<translation>1.5 차단 방식</translation>
</message>
<message>
<source>Double bus, double breaker</source>
<translation>2중 모선 2차단 방식</translation>
</message>
<message>
<source>The template {1} is unknown.</source>
<translation>템플릿 {1}을(를) 알 수 없습니다.</translation>
</message>
<message>
<source>Give at least one source and one load, and at most {1} circuits.</source>
<translation>전원과 부하를 각각 하나 이상, 회선은 최대 {1}개로 지정하십시오.</translation>
</message>
<message>
<source>{1}, {2} circuits</source>
<translation>{1}, {2}회선</translation>
</message>
<message>
<source>Annual LOLF</source>
<translation>연간 LOLF</translation>
</message>
<message>
<source>LODL per outage</source>
<translation>정전당 LODL</translation>
</message>
<message>
<source>Give each feeder a name of its own.</source>
<translation>피더마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Give each event a name of its own.</source>
<translation>사건마다 고유한 이름을 지정하십시오.</translation>
</message>
<message>
<source>Rate</source>
<translation>발생률</translation>
</message>
<message>
<source>How often the event happens in a year.</source>
<translation>사건의 연간 발생 횟수입니다.</translation>
</message>
<message>
<source>The mean repair time in hours or, with a Weibull shape, the Weibull scale.</source>
<translation>평균 복구시간(h)이며, 와이블 형상모수를 지정하면 와이블 척도모수입니다.</translation>
</message>
<message>
<source>Weibull shape</source>
<translation>와이블 형상모수</translation>
</message>
<message>
<source>Empty for exponential repair.</source>
<translation>복구시간이 지수분포이면 비워 두십시오.</translation>
</message>
<message>
<source>Below 1 the times spread more widely; above 1 they gather near the scale.</source>
<translation>1보다 작으면 시간이 더 넓게 퍼지고, 1보다 크면 척도모수 부근에 모입니다.</translation>
</message>
<message>
<source>The mean time to isolate the fault and restore the feeders that can be restored.</source>
<translation>고장을 분리하고 복구 가능한 피더를 복구하는 데 걸리는 평균 시간입니다.</translation>
</message>
<message>
<source>The feeders out right after the event.</source>
<translation>사건 직후 정전되는 피더입니다.</translation>
</message>
<message>
<source>Still out after switching</source>
<translation>절체 후 정전 지속</translation>
</message>
<message>
<source>The feeders that stay out until the repair is done.</source>
<translation>복구가 끝날 때까지 정전이 지속되는 피더입니다.</translation>
</message>
<message>
<source>feeder</source>
<translation>피더</translation>
</message>
<message>
<source>feeders</source>
<translation>피더</translation>
</message>
<message>
<source>events</source>
<translation>사건</translation>
</message>
<message>
<source>Components</source>
<translation>설비</translation>
</message>
<message>
<source>component</source>
<translation>설비</translation>
</message>
<message>
<source>components</source>
<translation>설비</translation>
</message>
<message>
<source>Terminals</source>
<translation>단자</translation>
</message>
<message>
<source>terminal</source>
<translation>단자</translation>
</message>
<message>
<source>terminals</source>
<translation>단자</translation>
</message>
<message>
<source>A Weibull scale must be above 0.</source>
<translation>와이블 척도모수는 0보다 커야 합니다.</translation>
</message>
<message>
<source>Give one, or use exponential repair.</source>
<translation>값을 입력하거나 지수분포 복구시간을 사용하십시오.</translation>
</message>
<message>
<source>The events cause {1} feeder outages a year; the limit is {2}.</source>
<translation>사건으로 인한 피더 정전이 연 {1}회입니다. 한도는 {2}회입니다.</translation>
</message>
<message>
<source>Check that the rates are per year.</source>
<translation>고장률이 연간 값인지 확인하십시오.</translation>
</message>
<message>
<source>The station has no feeders.</source>
<translation>변전소에 피더가 없습니다.</translation>
</message>
<message>
<source>Add at least one, or a load to the diagram.</source>
<translation>하나 이상 추가하거나 단선도에 부하를 추가하십시오.</translation>
</message>
<message>
<source>The station has no events.</source>
<translation>변전소에 사건이 없습니다.</translation>
</message>
<message>
<source>Add at least one, or draw its components.</source>
<translation>하나 이상 추가하거나 설비를 그리십시오.</translation>
</message>
<message>
<source>A switching time of 0 restores feeders in {1}.</source>
<translation>{1}에서 피더가 절체시간 0으로 복구됩니다.</translation>
</message>
<message>
<source>No feeder is cut off by {1}.</source>
<translation>{1}(으)로 정전되는 피더가 없습니다.</translation>
</message>
<message>
<source>Choose the feeders, or remove the event.</source>
<translation>피더를 선택하거나 사건을 제거하십시오.</translation>
</message>
<message>
<source>The system indices take the {1} of {2} as 0, as none is given.</source>
<translation>{2}의 {1} 값이 없어 계통 지수에서는 0으로 간주합니다.</translation>
</message>
<message>
<source>Contributions</source>
<translation>기여도</translation>
</message>
<message>
<source>No event cuts any feeder off, so there is nothing to simulate.</source>
<translation>피더를 정전시키는 사건이 없어 모의할 대상이 없습니다.</translation>
</message>
<message>
<source>Exclusive events lower every rate by {1}, as no event can start during another.</source>
<translation>한 사건 도중에는 다른 사건이 시작될 수 없으므로 배타적 사건은 모든 발생률을 {1} 낮춥니다.</translation>
</message>
<message>
<source>Turn off "Events are exclusive" (exclusive = false) for the textbook Σλ and Σλr.</source>
<translation>교과서의 Σλ와 Σλr을 얻으려면 "배타적 사건"을 끄십시오(exclusive = false).</translation>
</message>
<message>
<source>No outage of {1} was drawn.</source>
<translation>모의 중 {1}의 정전이 한 번도 발생하지 않았습니다.</translation>
</message>
<message>
<source>The run ends after this many simulated years, even if the allowed error is not reached.</source>
<translation>허용 오차에 도달하지 않아도 이 연수만큼 모의하면 실행을 끝냅니다.</translation>
</message>
<message>
<source>The run ends once every feeder's annual LODL is known this closely, at 95.4% confidence.</source>
<translation>모든 피더의 연간 LODL이 신뢰수준 95.4%에서 이 오차 이내가 되면 실행을 끝냅니다.</translation>
</message>
<message>
<source>Annual LOLF range</source>
<translation>연간 LOLF 범위</translation>
</message>
<message>
<source>Histograms</source>
<translation>히스토그램</translation>
</message>
<message>
<source>Years with this many outages or more share the last bin.</source>
<translation>정전 횟수가 이 값 이상인 해는 마지막 구간에 모읍니다.</translation>
</message>
<message>
<source>No mean depends on it.</source>
<translation>평균에는 영향을 주지 않습니다.</translation>
</message>
<message>
<source>Annual LODL range</source>
<translation>연간 LODL 범위</translation>
</message>
<message>
<source>Years with this many hours out or more share the last bin.</source>
<translation>정전시간이 이 값 이상인 해는 마지막 구간에 모읍니다.</translation>
</message>
<message>
<source>Per-outage range</source>
<translation>정전당 범위</translation>
</message>
<message>
<source>Outages this long or longer share the last bin.</source>
<translation>지속시간이 이 값 이상인 정전은 마지막 구간에 모읍니다.</translation>
</message>
<message>
<source>Annual LODL bin</source>
<translation>연간 LODL 구간 폭</translation>
</message>
<message>
<source>The width of one bar in the annual LODL histogram.</source>
<translation>연간 LODL 히스토그램의 막대 하나의 폭입니다.</translation>
</message>
<message>
<source>Per-outage bin</source>
<translation>정전당 구간 폭</translation>
</message>
<message>
<source>The width of one bar in the histogram of LODL per outage.</source>
<translation>정전당 LODL 히스토그램의 막대 하나의 폭입니다.</translation>
</message>
<message>
<source>Repair starts</source>
<translation>복구 시작</translation>
</message>
<message>
<source>At the fault</source>
<translation>고장 시점</translation>
</message>
<message>
<source>A feeder that switching cannot restore is out for the repair time, or for switching plus repair.</source>
<translation>절체로 복구할 수 없는 피더는 복구시간 동안, 또는 절체시간과 복구시간을 합한 시간 동안 정전됩니다.</translation>
</message>
<message>
<source>Events are exclusive</source>
<translation>배타적 사건</translation>
</message>
<message>
<source>No event starts until the last has ended.</source>
<translation>앞 사건이 끝나기 전에는 다음 사건이 시작되지 않습니다.</translation>
</message>
<message>
<source>Without this, the indices are the textbook Σλ and Σλr.</source>
<translation>끄면 지수는 교과서의 Σλ와 Σλr이 됩니다.</translation>
</message>
<message>
<source>Isolation</source>
<translation>고장 분리</translation>
</message>
<message>
<source>Component alone</source>
<translation>해당 설비만</translation>
</message>
<message>
<source>Drawn switches</source>
<translation>단선도의 개폐기</translation>
</message>
<message>
<source>Whether every component has unseen disconnectors of its own, or only the drawn switches can isolate it.</source>
<translation>설비마다 표시되지 않은 전용 단로기가 있다고 볼지, 단선도에 그린 개폐기로만 분리할 수 있다고 볼지 정합니다.</translation>
</message>
<message>
<source>One at a time</source>
<translation>한 번에 하나</translation>
</message>
<message>
<source>With overlaps</source>
<translation>중첩 포함</translation>
</message>
<message>
<source>2 adds what two outages together cut off, and failures during maintenance.</source>
<translation>2이면 두 고장정지가 겹쳐 생기는 정전과 예방정비 중의 고장을 추가합니다.</translation>
</message>
<message>
<source>Limits</source>
<translation>한도</translation>
</message>
<message>
<source>The chance of a year with more outages than this is reported.</source>
<translation>연간 정전 횟수가 이 값을 넘을 확률을 보고합니다.</translation>
</message>
<message>
<source>Hours out in a year</source>
<translation>연간 정전시간</translation>
</message>
<message>
<source>The chance of a year with more hours out than this is reported.</source>
<translation>연간 정전시간이 이 값을 넘을 확률을 보고합니다.</translation>
</message>
<message>
<source>Length of an outage</source>
<translation>정전 지속시간</translation>
</message>
<message>
<source>The chance that an outage lasts longer than this is reported.</source>
<translation>정전이 이 값보다 오래 지속될 확률을 보고합니다.</translation>
</message>
<message>
<source>Shorten the range.</source>
<translation>범위를 줄이십시오.</translation>
</message>
<message>
<source>Widen the bins or shorten the annual LODL range.</source>
<translation>구간 폭을 넓히거나 연간 LODL 범위를 줄이십시오.</translation>
</message>
<message>
<source>Widen the bins or shorten the per-outage range.</source>
<translation>구간 폭을 넓히거나 정전당 범위를 줄이십시오.</translation>
</message>
<message>
<source>The histogram would have {1} bins; the limit for this station is {2}.</source>
<translation>히스토그램 구간이 {1}개가 됩니다. 이 변전소의 한도는 {2}개입니다.</translation>
</message>
<message>
<source>Exact figure is</source>
<translation>정확해 구분</translation>
</message>
<message>
<source>approximate</source>
<translation>근사</translation>
</message>
<message>
<source>exact</source>
<translation>정확해</translation>
</message>
<message>
<source>With exclusive events, the annual figures beside the simulated ones are a Poisson approximation, good while events take up a small part of the year (here {1}%).</source>
<translation>배타적 사건에서는 모의값 옆의 연간 수치가 포아송 근사이며, 사건이 한 해에서 차지하는 비율이 작을 때(여기서는 {1}%) 잘 맞습니다.</translation>
</message>
<message>
<source>Percentile</source>
<translation>백분위수</translation>
</message>
<message>
<source>Percentiles</source>
<translation>백분위수</translation>
</message>
<message>
<source>The 99th percentile is the figure that 99% of years, or of outages, do not exceed.</source>
<translation>99 백분위수는 전체 연도 또는 전체 정전의 99%가 넘지 않는 값입니다.</translation>
</message>
<message>
<source>Limit</source>
<translation>한도</translation>
</message>
<message>
<source>Chance of exceeding a limit</source>
<translation>한도 초과 확률</translation>
</message>
<message>
<source>Exact share</source>
<translation>정확해 비중</translation>
</message>
<message>
<source>Customers and energy</source>
<translation>수용가 및 전력량</translation>
</message>
<message>
<source>Over {1} in a year</source>
<translation>연 {1}회 초과</translation>
</message>
<message>
<source>Over {1} h in a year</source>
<translation>연 {1} h 초과</translation>
</message>
<message>
<source>Outage over {1} h</source>
<translation>{1} h 초과 정전</translation>
</message>
<message>
<source>Approx.</source>
<translation>근사</translation>
</message>
<message>
<source>Chance of exceeding the limits</source>
<translation>한도 초과 확률</translation>
</message>
<message>
<source>list 1</source>
<translation>목록 1</translation>
</message>
<message>
<source>list 2</source>
<translation>목록 2</translation>
</message>
<message>
<source>Begin reliability data for each element ----</source>
<translation>Begin reliability data for each element ----</translation>
</message>
<message>
<source>Feeder list</source>
<translation>Feeder list</translation>
</message>
<message>
<source>Event list</source>
<translation>Event list</translation>
</message>
<message>
<source>End -----</source>
<translation>End -----</translation>
</message>
<message>
<source>name f_rate r_shape r_para1 r_para2 s_time</source>
<translation>name f_rate r_shape r_para1 r_para2 s_time</translation>
</message>
<message>
<source>There is text after "End".</source>
<translation>"End" 뒤에 텍스트가 있습니다.</translation>
</message>
<message>
<source>Move it above, or remove it.</source>
<translation>위로 옮기거나 제거하십시오.</translation>
</message>
<message>
<source>The keyword "End" is missing, so the file may be cut short.</source>
<translation>키워드 "End"가 없어 파일이 잘렸을 수 있습니다.</translation>
</message>
<message>
<source>Finish it with the line "{1}".</source>
<translation>"{1}" 줄로 끝내십시오.</translation>
</message>
<message>
<source>The keyword "{1}" is missing or misspelt.</source>
<translation>키워드 "{1}"이(가) 없거나 철자가 틀렸습니다.</translation>
</message>
<message>
<source>Put it on a line of its own here.</source>
<translation>여기에 별도의 줄로 넣으십시오.</translation>
</message>
<message>
<source>The {1} must stand between two slashes.</source>
<translation>{1}은(는) 두 슬래시 사이에 있어야 합니다.</translation>
</message>
<message>
<source>Write it as / name name … /</source>
<translation>다음과 같이 쓰십시오: / 이름 이름 … /</translation>
</message>
<message>
<source>This format has no comments.</source>
<translation>이 형식에는 주석을 쓸 수 없습니다.</translation>
</message>
<message>
<source>Remove the line, or use TOML.</source>
<translation>줄을 제거하거나 TOML을 사용하십시오.</translation>
</message>
<message>
<source>An event should begin here, as: {1}</source>
<translation>여기서 사건이 다음 형식으로 시작되어야 합니다: {1}</translation>
</message>
<message>
<source>event {1}</source>
<translation>사건 {1}</translation>
</message>
<message>
<source>The line has {1} parts, and needs 6, with no space in the name: {2}</source>
<translation>이 줄의 항목은 {1}개인데 6개가 필요하며, 이름에는 공백이 없어야 합니다: {2}</translation>
</message>
<message>
<source>The r_shape {1} is unknown.</source>
<translation>r_shape 값 {1}을(를) 알 수 없습니다.</translation>
</message>
<message>
<source>Use exp or Wb.</source>
<translation>exp 또는 Wb를 사용하십시오.</translation>
</message>
<message>
<source>Both feeder lists are missing.</source>
<translation>피더 목록이 둘 다 없습니다.</translation>
</message>
<message>
<source>Add two lines: the feeders out, and those still out or None.</source>
<translation>두 줄을 추가하십시오: 정전되는 피더, 그리고 정전이 지속되는 피더 또는 None.</translation>
</message>
<message>
<source>List 2 is missing.</source>
<translation>목록 2가 없습니다.</translation>
</message>
<message>
<source>Add a line with the feeders still out, or None.</source>
<translation>정전이 지속되는 피더 또는 None을 적은 줄을 추가하십시오.</translation>
</message>
<message>
<source>The event {1} is declared twice.</source>
<translation>사건 {1}이(가) 두 번 선언되었습니다.</translation>
</message>
<message>
<source>The event {1} is declared but has no data.</source>
<translation>사건 {1}이(가) 선언되었지만 데이터가 없습니다.</translation>
</message>
<message>
<source>Add its three lines, or remove it here.</source>
<translation>데이터 세 줄을 추가하거나 여기서 제거하십시오.</translation>
</message>
<message>
<source>Add it there.</source>
<translation>그 목록에 추가하십시오.</translation>
</message>
<message>
<source>The event {1} is not in the event list.{2}</source>
<translation>사건 {1}이(가) 사건 목록에 없습니다.{2}</translation>
</message>
<message>
<source>the diagram</source>
<translation>단선도</translation>
</message>
<message>
<source>the feeders' load and customers</source>
<translation>피더의 부하와 수용가 수</translation>
</message>
<message>
<source>where the events' figures come from</source>
<translation>사건 수치의 출처</translation>
</message>
<message>
<source>names that are keywords or hold spaces or commas ({1})</source>
<translation>키워드이거나 공백 또는 쉼표가 있는 이름({1})</translation>
</message>
<message>
<source>no title</source>
<translation>no title</translation>
</message>
<message>
<source>this title</source>
<translation>이 제목</translation>
</message>
<message>
<source>CEA sample station</source>
<translation>CEA 예제 변전소</translation>
</message>
<message>
<source>Six feeders and 14 events, from Kim et al.</source>
<translation>피더 6개와 사건 14개, 출처: Kim et al.</translation>
</message>
<message>
<source>CEA station as a diagram</source>
<translation>CEA 변전소 단선도</translation>
</message>
<message>
<source>The same station drawn; its 14 events are derived.</source>
<translation>같은 변전소를 단선도로 그려 사건 14개를 도출합니다.</translation>
</message>
<message>
<source>RBTS bus 2</source>
<translation>RBTS 모선 2</translation>
</message>
<message>
<source>22 load points, fuses and normally open ties.</source>
<translation>부하점 22개, 퓨즈, 상시 개방 연계점.</translation>
</message>
<message>
<source>Weibull repair and customers</source>
<translation>와이블 복구시간과 수용가</translation>
</message>
<message>
<source>SAIFI, SAIDI and energy.</source>
<translation>SAIFI, SAIDI 및 전력량.</translation>
</message>
<message>
<source>Illustrative data.</source>
<translation>예시용 데이터입니다.</translation>
</message>
<message>
<source>Spare transformers</source>
<translation>예비 변압기</translation>
</message>
<message>
<source>From Oh et al., with illustrative costs.</source>
<translation>출처: Oh et al., 비용은 예시입니다.</translation>
</message>
<message>
<source>Converter pole</source>
<translation>변환소 단일 극</translation>
</message>
<message>
<source>Spares for all its parts.</source>
<translation>모든 구성 설비의 예비품.</translation>
</message>
<message>
<source>Bipole</source>
<translation>바이폴</translation>
</message>
<message>
<source>Time at each capacity.</source>
<translation>용량별 시간.</translation>
</message>
<message>
<source>Honam double circuit</source>
<translation>호남 2회선</translation>
</message>
<message>
<source>Common-mode outages, from Lee et al.</source>
<translation>공통모드 고장정지, 출처: Lee et al.</translation>
</message>
<message>
<source>Line outage log</source>
<translation>선로 고장 기록</translation>
</message>
<message>
<source>Rates and repair times.</source>
<translation>고장률과 복구시간.</translation>
</message>
<message>
<source>IEEE RTS-79 generation</source>
<translation>IEEE RTS-79 발전</translation>
</message>
<message>
<source>32 units against the hourly year.</source>
<translation>발전기 32대와 연간 시간별 부하.</translation>
</message>
<message>
<source>RBTS generation</source>
<translation>RBTS 발전</translation>
</message>
<message>
<source>11 units, a target LOLE and capacity credits.</source>
<translation>발전기 11대, 목표 LOLE, 용량 기여도.</translation>
</message>
<message>
<source>RTS with a weak grid</source>
<translation>송전망이 취약한 RTS</translation>
</message>
<message>
<source>Congestion and three load classes, from Moon et al.</source>
<translation>송전 혼잡과 세 가지 부하 유형, 출처: Moon et al.</translation>
</message>
<message>
<source>IEEE RTS-79 composite</source>
<translation>IEEE RTS-79 복합계통</translation>
</message>
<message>
<source>24 buses and 38 branches over the year.</source>
<translation>모선 24개와 선로 38개의 연간 해석.</translation>
</message>
<message>
<source>RBTS composite</source>
<translation>RBTS 복합계통</translation>
</message>
<message>
<source>Six buses, one of them on a single line.</source>
<translation>모선 6개, 그중 하나는 단일 선로로 연결.</translation>
</message>
<message>
<source>Up</source>
<translation>운전</translation>
</message>
<message>
<source>Fitting</source>
<translation>교체 중</translation>
</message>
<message>
<source>Event</source>
<translation>사건</translation>
</message>
<message>
<source>Year</source>
<translation>연도</translation>
</message>
<message>
<source>Month</source>
<translation>월</translation>
</message>
<message>
<source>Reason</source>
<translation>사유</translation>
</message>
<message>
<source>Common mode</source>
<translation>공통모드</translation>
</message>
<message>
<source>Load class</source>
<translation>부하 종별</translation>
</message>
<message>
<source>d/yr</source>
<translation>일/년</translation>
</message>
<message>
<source>MWh/yr</source>
<translation>MWh/년</translation>
</message>
<message>
<source>all</source>
<translation>전체</translation>
</message>
<message>
<source>auto</source>
<translation>자동</translation>
</message>
<message>
<source>simulated</source>
<translation>모의</translation>
</message>
<message>
<source>higher</source>
<translation>높음</translation>
</message>
<message>
<source>lower</source>
<translation>낮음</translation>
</message>
<message>
<source>equal</source>
<translation>같음</translation>
</message>
<message>
<source>low</source>
<translation>낮음</translation>
</message>
<message>
<source>middle</source>
<translation>중간</translation>
</message>
<message>
<source>high</source>
<translation>높음</translation>
</message>
<message>
<source>system</source>
<translation>계통</translation>
</message>
<message>
<source>used</source>
<translation>사용</translation>
</message>
<message>
<source>merged</source>
<translation>병합</translation>
</message>
<message>
<source>filtered</source>
<translation>제외</translation>
</message>
<message>
<source>rejected</source>
<translation>거부</translation>
</message>
<message>
<source>cheapest</source>
<translation>최소 비용</translation>
</message>
<message>
<source>smallest</source>
<translation>최소 수량</translation>
</message>
<message>
<source>fails</source>
<translation>고장</translation>
</message>
<message>
<source>isolated</source>
<translation>분리됨</translation>
</message>
<message>
<source>bus {1}</source>
<translation>모선 {1}</translation>
</message>
<message>
<source>buses {1}</source>
<translation>모선 {1}</translation>
</message>
<message>
<source>repair {1}</source>
<translation>복구 {1}</translation>
</message>
<message>
<source>replacement {1}</source>
<translation>교체 {1}</translation>
</message>
<message>
<source>{1} months</source>
<translation>{1}개월</translation>
</message>
<message>
<source>an error of {1}% (allowed: {2}%)</source>
<translation>오차 {1}% (허용 {2}%)</translation>
</message>
<message>
<source>Seed {1}, {2}.</source>
<translation>시드 {1}, {2}.</translation>
</message>
</context>
</TS>
