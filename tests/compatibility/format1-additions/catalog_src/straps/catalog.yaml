format: 1
title: Straps
publisher: Strap Works
trade: {date: 2027-01-01, buyer: Lifting Supplies, tax: 19 %, territory: [DE, AT], site: "https://example.com/straps"}
