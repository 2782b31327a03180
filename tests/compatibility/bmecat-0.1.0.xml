<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="2005.1" xmlns="http://www.bmecat.org/bmecat/2005.1">
  <HEADER>
    <GENERATOR_INFO>truesheet</GENERATOR_INFO>
    <CATALOG>
      <LANGUAGE default="true">eng</LANGUAGE>
      <LANGUAGE>deu</LANGUAGE>
      <CATALOG_ID>chains</CATALOG_ID>
      <CATALOG_VERSION>27.0</CATALOG_VERSION>
      <CATALOG_NAME lang="eng">Lifting chains</CATALOG_NAME>
      <CATALOG_NAME lang="deu">Hebeketten</CATALOG_NAME>
    </CATALOG>
    <SUPPLIER>
      <SUPPLIER_NAME>Sample Forge</SUPPLIER_NAME>
    </SUPPLIER>
  </HEADER>
  <T_NEW_CATALOG>
    <CATALOG_GROUP_SYSTEM>
      <CATALOG_STRUCTURE type="root">
        <GROUP_ID>1</GROUP_ID>
        <GROUP_NAME lang="eng">Lifting chains</GROUP_NAME>
        <GROUP_NAME lang="deu">Hebeketten</GROUP_NAME>
        <PARENT_ID>0</PARENT_ID>
        <GROUP_ORDER>0</GROUP_ORDER>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>cells</GROUP_ID>
        <GROUP_NAME lang="eng">Each way to write a cell</GROUP_NAME>
        <GROUP_NAME lang="deu">Each way to write a cell</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
        <GROUP_ORDER>1</GROUP_ORDER>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>chains</GROUP_ID>
        <GROUP_NAME lang="eng">Round steel chains</GROUP_NAME>
        <GROUP_NAME lang="deu">Round steel chains</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
        <GROUP_ORDER>2</GROUP_ORDER>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>heat</GROUP_ID>
        <GROUP_NAME lang="eng">Heat</GROUP_NAME>
        <GROUP_NAME lang="deu">Heat</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
        <GROUP_ORDER>3</GROUP_ORDER>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>hooks</GROUP_ID>
        <GROUP_NAME lang="eng">Hooks</GROUP_NAME>
        <GROUP_NAME lang="deu">Hooks</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
        <GROUP_ORDER>4</GROUP_ORDER>
      </CATALOG_STRUCTURE>
    </CATALOG_GROUP_SYSTEM>
    <PRODUCT mode="new">
      <SUPPLIER_PID>zeros</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">zeros – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">zeros – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>zeros</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>0.080</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>comma</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">comma – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">comma – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>comma</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>1.5</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>grouped</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">grouped – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">grouped – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>grouped</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>28700</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>converted</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">converted – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">converted – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>converted</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>12</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>negative</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">negative – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">negative – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>negative</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>-4</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>symmetric</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">symmetric – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">symmetric – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>symmetric</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>17</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FVALUE_DETAILS>±0.1</FVALUE_DETAILS>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>typed</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">typed – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">typed – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>typed</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>17</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FVALUE_DETAILS>±0.1</FVALUE_DETAILS>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>unequal</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">unequal – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">unequal – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>unequal</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>30</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FVALUE_DETAILS>+0.1/-0.4</FVALUE_DETAILS>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>one-sided</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">one-sided – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">one-sided – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>one-sided</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>30</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FVALUE_DETAILS>0/-0.3</FVALUE_DETAILS>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>deviation</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">deviation – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">deviation – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>deviation</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>±15</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>range</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">range – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">range – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>range</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>2.0</FVALUE>
          <FVALUE>6.0</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FVALUE_TYPE>range</FVALUE_TYPE>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>bound</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">bound – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">bound – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>bound</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>&gt;= 0.9</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>bounds</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">bounds – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">bounds – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>bounds</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>&gt; 15 &lt;= 60</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>none</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">none – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">none – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>none</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>n/a</FVALUE>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>asked</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">asked – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">asked – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>asked</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE lang="eng">on request</FVALUE>
          <FVALUE lang="deu">auf Anfrage</FVALUE>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>words</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">words – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">words – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>words</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE lang="eng">see below</FVALUE>
          <FVALUE lang="deu">see below</FVALUE>
          <FORDER>1</FORDER>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>marked</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">marked – Each way to write a cell</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">marked – Each way to write a cell</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>marked</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">L</FNAME>
          <FNAME lang="deu">L</FNAME>
          <FVALUE>20</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>1</FORDER>
          <FDESCR lang="eng">A marked value.</FDESCR>
          <FDESCR lang="deu">A marked value.</FDESCR>
          <FID>L</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>G8-06</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">G8-06 – Round steel chains</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">G8-06 – Round steel chains</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>G8-06</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Grade 8</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Grade 8</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">grade</FNAME>
          <FNAME lang="deu">grade</FNAME>
          <FVALUE>8</FVALUE>
          <FORDER>1</FORDER>
          <FID>grade</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Wire</FNAME>
          <FNAME lang="deu">Dimensions / Link / Wire</FNAME>
          <FVALUE>6</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>2</FORDER>
          <FVALUE_DETAILS>±0.2</FVALUE_DETAILS>
          <FID>d</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Pitch</FNAME>
          <FNAME lang="deu">Dimensions / Link / Teilung</FNAME>
          <FVALUE>18</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FDESCR lang="eng">Measured when new.</FDESCR>
          <FDESCR lang="deu">Measured when new.</FDESCR>
          <FID>t</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Working load</FNAME>
          <FNAME lang="deu">Working load</FNAME>
          <FVALUE>11.3</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>4</FORDER>
          <FID>F</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Mass</FNAME>
          <FNAME lang="deu">Mass</FNAME>
          <FVALUE>0.80</FVALUE>
          <FUNIT>KL</FUNIT>
          <FORDER>5</FORDER>
          <FID>mass</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Two legs</FNAME>
          <FNAME lang="deu">Two legs</FNAME>
          <FVALUE>15.9</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>6</FORDER>
          <FID>F_2</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Links per metre</FNAME>
          <FNAME lang="deu">Links per metre</FNAME>
          <FVALUE>55.6</FVALUE>
          <FORDER>7</FORDER>
          <FID>per_m</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Size</FNAME>
          <FNAME lang="deu">Size</FNAME>
          <FVALUE>6 × 18</FVALUE>
          <FORDER>8</FORDER>
          <FID>size</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Hook</FNAME>
          <FNAME lang="deu">Hook</FNAME>
          <FVALUE>020</FVALUE>
          <FORDER>9</FORDER>
          <FID>hook</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Also fits</FNAME>
          <FNAME lang="deu">Also fits</FNAME>
          <FVALUE>12E3</FVALUE>
          <FVALUE>no</FVALUE>
          <FORDER>10</FORDER>
          <FVALUE_TYPE>set</FVALUE_TYPE>
          <FID>others</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>020</PROD_ID_TO>
      </PRODUCT_REFERENCE>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>12E3</PROD_ID_TO>
      </PRODUCT_REFERENCE>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>no</PROD_ID_TO>
      </PRODUCT_REFERENCE>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>G8-08</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">G8-08 – Round steel chains</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">G8-08 – Round steel chains</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>G8-08</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Grade 8</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Grade 8</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">grade</FNAME>
          <FNAME lang="deu">grade</FNAME>
          <FVALUE>8</FVALUE>
          <FORDER>1</FORDER>
          <FID>grade</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Wire</FNAME>
          <FNAME lang="deu">Dimensions / Link / Wire</FNAME>
          <FVALUE>8</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>2</FORDER>
          <FVALUE_DETAILS>±0.2</FVALUE_DETAILS>
          <FID>d</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Pitch</FNAME>
          <FNAME lang="deu">Dimensions / Link / Teilung</FNAME>
          <FVALUE>24</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FDESCR lang="eng">Measured when new.</FDESCR>
          <FDESCR lang="deu">Measured when new.</FDESCR>
          <FID>t</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Working load</FNAME>
          <FNAME lang="deu">Working load</FNAME>
          <FVALUE>20.1</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>4</FORDER>
          <FID>F</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Mass</FNAME>
          <FNAME lang="deu">Mass</FNAME>
          <FVALUE>1.41</FVALUE>
          <FUNIT>KL</FUNIT>
          <FORDER>5</FORDER>
          <FDESCR lang="eng">From stock.</FDESCR>
          <FDESCR lang="deu">From stock.</FDESCR>
          <FID>mass</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Two legs</FNAME>
          <FNAME lang="deu">Two legs</FNAME>
          <FVALUE>28.4</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>6</FORDER>
          <FID>F_2</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Links per metre</FNAME>
          <FNAME lang="deu">Links per metre</FNAME>
          <FVALUE>41.7</FVALUE>
          <FORDER>7</FORDER>
          <FID>per_m</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Size</FNAME>
          <FNAME lang="deu">Size</FNAME>
          <FVALUE>8 × 24</FVALUE>
          <FORDER>8</FORDER>
          <FID>size</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Hook</FNAME>
          <FNAME lang="deu">Hook</FNAME>
          <FVALUE>020</FVALUE>
          <FORDER>9</FORDER>
          <FID>hook</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>020</PROD_ID_TO>
      </PRODUCT_REFERENCE>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>G8-10</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">G8-10 – Round steel chains</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">G8-10 – Round steel chains</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>G8-10</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Grade 8</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Grade 8</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">grade</FNAME>
          <FNAME lang="deu">grade</FNAME>
          <FVALUE>8</FVALUE>
          <FORDER>1</FORDER>
          <FID>grade</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Wire</FNAME>
          <FNAME lang="deu">Dimensions / Link / Wire</FNAME>
          <FVALUE>10</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>2</FORDER>
          <FVALUE_DETAILS>±0.2</FVALUE_DETAILS>
          <FID>d</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Pitch</FNAME>
          <FNAME lang="deu">Dimensions / Link / Teilung</FNAME>
          <FVALUE>30</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FDESCR lang="eng">Measured when new.</FDESCR>
          <FDESCR lang="deu">Measured when new.</FDESCR>
          <FID>t</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Working load</FNAME>
          <FNAME lang="deu">Working load</FNAME>
          <FVALUE>31.4</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>4</FORDER>
          <FID>F</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Mass</FNAME>
          <FNAME lang="deu">Mass</FNAME>
          <FVALUE>2.20</FVALUE>
          <FUNIT>KL</FUNIT>
          <FORDER>5</FORDER>
          <FID>mass</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Two legs</FNAME>
          <FNAME lang="deu">Two legs</FNAME>
          <FVALUE>44.4</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>6</FORDER>
          <FID>F_2</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Links per metre</FNAME>
          <FNAME lang="deu">Links per metre</FNAME>
          <FVALUE>33.3</FVALUE>
          <FORDER>7</FORDER>
          <FID>per_m</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Size</FNAME>
          <FNAME lang="deu">Size</FNAME>
          <FVALUE>10 × 30</FVALUE>
          <FORDER>8</FORDER>
          <FID>size</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Hook</FNAME>
          <FNAME lang="deu">Hook</FNAME>
          <FVALUE>12E3</FVALUE>
          <FORDER>9</FORDER>
          <FID>hook</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>12E3</PROD_ID_TO>
      </PRODUCT_REFERENCE>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>G10-06</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">G10-06 – Round steel chains</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">G10-06 – Round steel chains</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>G10-06</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">G10</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">G10</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">grade</FNAME>
          <FNAME lang="deu">grade</FNAME>
          <FVALUE>10</FVALUE>
          <FORDER>1</FORDER>
          <FID>grade</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Wire</FNAME>
          <FNAME lang="deu">Dimensions / Link / Wire</FNAME>
          <FVALUE>6</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>2</FORDER>
          <FVALUE_DETAILS>±0.2</FVALUE_DETAILS>
          <FID>d</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Pitch</FNAME>
          <FNAME lang="deu">Dimensions / Link / Teilung</FNAME>
          <FVALUE>18</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FDESCR lang="eng">Measured when new.</FDESCR>
          <FDESCR lang="deu">Measured when new.</FDESCR>
          <FID>t</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Working load</FNAME>
          <FNAME lang="deu">Working load</FNAME>
          <FVALUE>14.1</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>4</FORDER>
          <FID>F</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Mass</FNAME>
          <FNAME lang="deu">Mass</FNAME>
          <FVALUE>0.80</FVALUE>
          <FUNIT>KL</FUNIT>
          <FORDER>5</FORDER>
          <FID>mass</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Two legs</FNAME>
          <FNAME lang="deu">Two legs</FNAME>
          <FVALUE>19.9</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>6</FORDER>
          <FID>F_2</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Links per metre</FNAME>
          <FNAME lang="deu">Links per metre</FNAME>
          <FVALUE>55.6</FVALUE>
          <FORDER>7</FORDER>
          <FID>per_m</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Size</FNAME>
          <FNAME lang="deu">Size</FNAME>
          <FVALUE>6 × 18</FVALUE>
          <FORDER>8</FORDER>
          <FID>size</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Hook</FNAME>
          <FNAME lang="deu">Hook</FNAME>
          <FVALUE>020</FVALUE>
          <FORDER>9</FORDER>
          <FID>hook</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>020</PROD_ID_TO>
      </PRODUCT_REFERENCE>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>G10-08</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">G10-08 – Round steel chains</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">G10-08 – Round steel chains</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>G10-08</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">G10</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">G10</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">grade</FNAME>
          <FNAME lang="deu">grade</FNAME>
          <FVALUE>10</FVALUE>
          <FORDER>1</FORDER>
          <FID>grade</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Wire</FNAME>
          <FNAME lang="deu">Dimensions / Link / Wire</FNAME>
          <FVALUE>8</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>2</FORDER>
          <FVALUE_DETAILS>±0.2</FVALUE_DETAILS>
          <FID>d</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Dimensions / Link / Pitch</FNAME>
          <FNAME lang="deu">Dimensions / Link / Teilung</FNAME>
          <FVALUE>24</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FDESCR lang="eng">Measured when new.</FDESCR>
          <FDESCR lang="deu">Measured when new.</FDESCR>
          <FID>t</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Working load</FNAME>
          <FNAME lang="deu">Working load</FNAME>
          <FVALUE>25.0</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>4</FORDER>
          <FID>F</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Mass</FNAME>
          <FNAME lang="deu">Mass</FNAME>
          <FVALUE>1.41</FVALUE>
          <FUNIT>KL</FUNIT>
          <FORDER>5</FORDER>
          <FID>mass</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Two legs</FNAME>
          <FNAME lang="deu">Two legs</FNAME>
          <FVALUE>35.3</FVALUE>
          <FUNIT>B47</FUNIT>
          <FORDER>6</FORDER>
          <FID>F_2</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Links per metre</FNAME>
          <FNAME lang="deu">Links per metre</FNAME>
          <FVALUE>41.7</FVALUE>
          <FORDER>7</FORDER>
          <FID>per_m</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Size</FNAME>
          <FNAME lang="deu">Size</FNAME>
          <FVALUE>8 × 24</FVALUE>
          <FORDER>8</FORDER>
          <FID>size</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Hook</FNAME>
          <FNAME lang="deu">Hook</FNAME>
          <FVALUE>020</FVALUE>
          <FORDER>9</FORDER>
          <FID>hook</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
      <PRODUCT_REFERENCE type="others">
        <PROD_ID_TO>020</PROD_ID_TO>
      </PRODUCT_REFERENCE>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>cool</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">cool – Heat</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">cool – Heat</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>cool</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Band</FNAME>
          <FNAME lang="deu">Band</FNAME>
          <FVALUE>&gt; 0 &lt;= 200</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>1</FORDER>
          <FID>band</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Temperature</FNAME>
          <FNAME lang="deu">Temperature</FNAME>
          <FVALUE>200</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>2</FORDER>
          <FID>T</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Factor</FNAME>
          <FNAME lang="deu">Factor</FNAME>
          <FVALUE>1.00</FVALUE>
          <FORDER>3</FORDER>
          <FID>f</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>warm</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">warm – Heat</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">warm – Heat</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>warm</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Band</FNAME>
          <FNAME lang="deu">Band</FNAME>
          <FVALUE>&gt; 200 &lt;= 300</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>1</FORDER>
          <FID>band</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Temperature</FNAME>
          <FNAME lang="deu">Temperature</FNAME>
          <FVALUE>300</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>2</FORDER>
          <FID>T</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Factor</FNAME>
          <FNAME lang="deu">Factor</FNAME>
          <FVALUE>0.90</FVALUE>
          <FORDER>3</FORDER>
          <FID>f</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>hot</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">hot – Heat</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">hot – Heat</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>hot</MANUFACTURER_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Band</FNAME>
          <FNAME lang="deu">Band</FNAME>
          <FVALUE>&gt; 300 &lt;= 400</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>1</FORDER>
          <FID>band</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Temperature</FNAME>
          <FNAME lang="deu">Temperature</FNAME>
          <FVALUE>400</FVALUE>
          <FUNIT>CEL</FUNIT>
          <FORDER>2</FORDER>
          <FID>T</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Factor</FNAME>
          <FNAME lang="deu">Factor</FNAME>
          <FVALUE>0.75</FVALUE>
          <FORDER>3</FORDER>
          <FID>f</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>020</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">020 – Hooks</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">020 – Hooks</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>020</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Eye hooks</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Eye hooks</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Maker</FNAME>
          <FNAME lang="deu">Maker</FNAME>
          <FVALUE>No. 1.50</FVALUE>
          <FORDER>1</FORDER>
          <FID>maker</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Finish</FNAME>
          <FNAME lang="deu">Finish</FNAME>
          <FVALUE lang="eng">Painted</FVALUE>
          <FVALUE lang="deu">Lackiert</FVALUE>
          <FORDER>2</FORDER>
          <FID>finish</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">d</FNAME>
          <FNAME lang="deu">d</FNAME>
          <FVALUE>8</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FID>d</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>12E3</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">12E3 – Hooks</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">12E3 – Hooks</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>12E3</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Eye hooks</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Eye hooks</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Maker</FNAME>
          <FNAME lang="deu">Maker</FNAME>
          <FVALUE>No. 1.50</FVALUE>
          <FORDER>1</FORDER>
          <FID>maker</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Finish</FNAME>
          <FNAME lang="deu">Finish</FNAME>
          <FVALUE lang="eng">Painted</FVALUE>
          <FVALUE lang="deu">Lackiert</FVALUE>
          <FORDER>2</FORDER>
          <FID>finish</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">d</FNAME>
          <FNAME lang="deu">d</FNAME>
          <FVALUE>10</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FID>d</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>no</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">no – Hooks</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">no – Hooks</DESCRIPTION_SHORT>
        <MANUFACTURER_PID>no</MANUFACTURER_PID>
        <MANUFACTURER_TYPE_DESCR lang="eng">Eye hooks</MANUFACTURER_TYPE_DESCR>
        <MANUFACTURER_TYPE_DESCR lang="deu">Eye hooks</MANUFACTURER_TYPE_DESCR>
      </PRODUCT_DETAILS>
      <PRODUCT_FEATURES>
        <FEATURE>
          <FNAME lang="eng">Maker</FNAME>
          <FNAME lang="deu">Maker</FNAME>
          <FVALUE>No. 1.50</FVALUE>
          <FORDER>1</FORDER>
          <FID>maker</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">Finish</FNAME>
          <FNAME lang="deu">Finish</FNAME>
          <FVALUE lang="eng">Painted</FVALUE>
          <FVALUE lang="deu">Lackiert</FVALUE>
          <FORDER>2</FORDER>
          <FID>finish</FID>
        </FEATURE>
        <FEATURE>
          <FNAME lang="eng">d</FNAME>
          <FNAME lang="deu">d</FNAME>
          <FVALUE>12</FVALUE>
          <FUNIT>MMT</FUNIT>
          <FORDER>3</FORDER>
          <FID>d</FID>
        </FEATURE>
      </PRODUCT_FEATURES>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request" />
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>zeros</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>comma</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>grouped</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>converted</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>negative</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>symmetric</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>typed</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>unequal</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>one-sided</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>deviation</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>range</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>bound</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>bounds</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>none</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>asked</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>words</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>marked</PROD_ID>
      <CATALOG_GROUP_ID>cells</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>G8-06</PROD_ID>
      <CATALOG_GROUP_ID>chains</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>G8-08</PROD_ID>
      <CATALOG_GROUP_ID>chains</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>G8-10</PROD_ID>
      <CATALOG_GROUP_ID>chains</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>G10-06</PROD_ID>
      <CATALOG_GROUP_ID>chains</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>G10-08</PROD_ID>
      <CATALOG_GROUP_ID>chains</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>cool</PROD_ID>
      <CATALOG_GROUP_ID>heat</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>warm</PROD_ID>
      <CATALOG_GROUP_ID>heat</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>hot</PROD_ID>
      <CATALOG_GROUP_ID>heat</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>020</PROD_ID>
      <CATALOG_GROUP_ID>hooks</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>12E3</PROD_ID>
      <CATALOG_GROUP_ID>hooks</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
    <PRODUCT_TO_CATALOGGROUP_MAP>
      <PROD_ID>no</PROD_ID>
      <CATALOG_GROUP_ID>hooks</CATALOG_GROUP_ID>
    </PRODUCT_TO_CATALOGGROUP_MAP>
  </T_NEW_CATALOG>
</BMECAT>
