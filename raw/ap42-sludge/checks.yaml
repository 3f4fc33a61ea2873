products:
  - {cell: prose/sludge-incinerated, of: [prose/share-incinerated, prose/sludge-generated]}
  - {cell: prose/sludge-incinerated-english, of: [prose/share-incinerated, prose/sludge-generated-english]}
