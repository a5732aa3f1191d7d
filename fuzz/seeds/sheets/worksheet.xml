<worksheet><sheetData>
<row r="1"><c r="A1" t="str"><v>batchId</v></c><c t="str"><v>manufacturerPartId</v></c><c t="str"><v>nameAtManufacturer</v></c><c t="inlineStr"><is><t>date</t></is></c></row>
<row r="2"><c r="A2" s="1"><v>42</v></c><c><f>A2</f><v>7</v></c><c t="b"><v>1</v></c><c s="2"><v>45727.5</v></c></row>
<row r="3"><c r="A3"><v>43</v></c><c r="C3" t="e"><v>#N/A</v></c><c t="d"><v>2025-03-11</v></c></row>
</sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells></worksheet>
