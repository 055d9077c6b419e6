<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="Export"><Table>
<Row><Cell><Data ss:Type="String">Job</Data></Cell><Cell><Data ss:Type="String">Operation</Data></Cell><Cell><Data ss:Type="String">Machine</Data></Cell><Cell><Data ss:Type="String">Duration</Data></Cell><Cell><Data ss:Type="String">Due</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">007</Data></Cell><Cell><Data ss:Type="String">Cut</Data></Cell><Cell><Data ss:Type="String">Saw</Data></Cell><Cell><Data ss:Type="DateTime">1899-12-31T01:30:00.000</Data></Cell><Cell><Data ss:Type="DateTime">2027-01-14T00:00:00.000</Data></Cell></Row>
<Row><Cell ss:Index="3"><Data ss:Type="String">Mill</Data></Cell><Cell><Data ss:Type="Number">12.5</Data></Cell></Row>
</Table></Worksheet></Workbook>
