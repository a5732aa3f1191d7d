<office:body><table:table table:name="S">
<table:table-row><table:table-cell><text:p>manufacturer<text:s text:c="2"/>PartId</text:p></table:table-cell><table:table-cell office:string-value="nameAtManufacturer"/></table:table-row>
<table:table-row table:number-rows-repeated="2"><table:table-cell office:value-type="float" office:value="7" table:number-columns-repeated="1"><text:p>007</text:p></table:table-cell><table:table-cell table:number-rows-spanned="2"><text:p>A &amp; &#66;</text:p></table:table-cell></table:table-row>
</table:table></office:body>
