# What the product is. Every market's rules accept every type, and each says which of them it covers.

fields:
  product.type:
    identifies: true
    title: Type of product
    names: [产品类型]
    one_of:
      particleboard: [chipboard, 刨花板]
      mdf: [medium-density fibreboard, medium-density fiberboard, 中密度纤维板]
      osb: [oriented strand board, 定向刨花板]
      hardwood-plywood: [hwpw]
      plywood: [胶合板]
      other-wood-panel: []
      wood-flooring: [木质地板]
      other-wood-building-product: []
      furniture: [家具]
      other-wood-article: []
      non-wood-building-product: []
      non-wood-article: []
      paint-or-varnish: []
