# What the product is. Every market's rules accept every type, and each says which of them it covers.
# A name is listed only where it settles the type for every market. "Flooring" or "engineered wood" does not.
# HDF counts as MDF. Plywood is hardwood plywood only where the name says so, since the US rule exempts other kinds.

fields:
  product.type:
    identifies: true
    title: Type of product
    names: [产品类型]
    open: true
    affixes:
      [board, boards, panel, panels, Platte, panneau, плита, 板, raw, unfaced, uncoated, roh, brut, thin,
       moisture resistant, MR, P1, P2, P3, P4, P5, P6, P7]
    one_of:
      particleboard:
        [PB, particleboards, chipboard, wood particleboard, Spanplatte, Rohspanplatte, Holzspanplatte,
         Flachpressplatte, panneau de particules, panneaux de particules, aggloméré, древесно-стружечная плита,
         плита древесно-стружечная, плиты древесно-стружечные, ДСП, ДСтП, 刨花板, 普通刨花板, 颗粒板, 实木颗粒板]
      mdf:
        [medium-density fibreboard, medium-density fiberboard, HDF, high-density fibreboard, high-density fiberboard,
         mitteldichte Faserplatte, hochdichte Faserplatte, panneau de fibres de moyenne densité,
         panneau de fibres à densité moyenne, panneau de fibres haute densité, МДФ, ХДФ,
         древесноволокнистая плита средней плотности, 中密度纤维板, 高密度纤维板, 中纤板, 中密度板, 高密度板, 密度板]
      osb:
        [oriented strand board, OSB/1, OSB/2, OSB/3, OSB/4, Grobspanplatte, panneau de lamelles minces orientées,
         ориентированно-стружечная плита, ОСП, ОСБ, ОСП-3, ОСБ-3, 定向刨花板, 欧松板]
      hardwood-plywood:
        [HWPW, HWPW-VC, HWPW-CC, hardwood plywood veneer core, hardwood plywood composite core, Laubholzsperrholz,
         contreplaqué de feuillus, фанера из лиственных пород, 硬木胶合板, 阔叶材胶合板]
      plywood:
        [softwood plywood, structural plywood, marine plywood, birch plywood, poplar plywood, eucalyptus plywood,
         pine plywood, multilayer plywood, Sperrholz, Furniersperrholz, Birkensperrholz, Multiplex, contreplaqué,
         contreplaque, фанера, фанера берёзовая, берёзовая фанера, фанера ФК, фанера ФСФ, 胶合板, 普通胶合板,
         多层胶合板, 多层板, 多层实木板, 实木多层板]
      faced-panel:
        [melamine-faced board, melamine board, melamine-faced chipboard, melamine-faced particleboard,
         melamine particleboard, MFC, melamine-faced MDF, melamine MDF, melamine-faced plywood,
         laminated particleboard, laminated chipboard, laminated MDF, veneered particleboard, veneered MDF,
         film-faced plywood, beschichtete Spanplatte, melaminbeschichtete Spanplatte,
         melaminharzbeschichtete Spanplatte, Dekorspanplatte, beschichtete MDF, panneau mélaminé,
         panneau de particules mélaminé, panneau de particules surfacé mélaminé, PPSM, MDF mélaminé,
         облицованная плита, ЛДСП, ЛДСтП, ЛМДФ, ЛХДФ, ламинированная ДСП, ламинированная фанера, 饰面人造板, 饰面板,
         饰面刨花板, 饰面纤维板, 饰面胶合板, 三聚氰胺板, 三聚氰胺饰面板, 生态板, 免漆板, 浸渍胶膜纸饰面人造板,
         浸渍胶膜纸饰面刨花板, 浸渍胶膜纸饰面纤维板, 浸渍胶膜纸饰面胶合板, 浸渍胶膜纸饰面细木工板, 装饰单板贴面人造板]
      other-wood-panel:
        [wood-based panel, furniture board, furniture panel, blockboard, laminboard, LVL, laminated veneer lumber,
         solid wood panel, fibreboard, fiberboard, hardboard, softboard, LDF, Holzwerkstoff, Tischlerplatte,
         Stabsperrholz, Furnierschichtholz, Massivholzplatte, Faserplatte, Holzfaserplatte, Hartfaserplatte,
         panneau à base de bois, panneau latté, lamibois, panneau de fibres, panneau de bois massif, древесная плита,
         столярная плита, ЛВЛ, ДВП, древесноволокнистая плита, мебельный щит, 人造板, 细木工板, 大芯板, 单板层积材,
         纤维板, 硬质纤维板, 指接板]
      wood-flooring:
        [wooden flooring, laminate flooring, laminate floor, laminated flooring, engineered flooring,
         engineered wood flooring, engineered hardwood flooring, hardwood flooring, solid wood flooring, parquet,
         multilayer parquet, Laminatboden, Laminatfußboden, Holzfußboden, Parkett, Mehrschichtparkett, Fertigparkett,
         sol stratifié, revêtement de sol stratifié, parquet stratifié, parquet contrecollé, parquet massif,
         деревянное напольное покрытие, ламинат, ламинированное напольное покрытие, паркет, паркетная доска,
         инженерная доска, 木质地板, 木地板, 强化地板, 强化木地板, 强化复合地板, 浸渍纸层压木质地板, 实木复合地板,
         多层实木复合地板, 三层实木复合地板, 实木地板]
      other-wood-building-product:
        [wooden door, glulam, glued laminated timber, Holztür, Brettschichtholz, porte en bois, bois lamellé-collé,
         строительное изделие из древесины, деревянная дверь, клеёный брус, 其他木质建材, 木门, 木质门]
      furniture: [Möbel, meuble, meubles, mobilier, мебель, корпусная мебель, 家具, 木家具, 板式家具]
      other-wood-article: [wooden article, Holzerzeugnis, article en bois, изделие из древесины, 其他木制品]
      non-wood-building-product:
        [vinyl flooring, PVC flooring, SPC flooring, LVT, gypsum board, plasterboard, mineral wool, Gipskartonplatte,
         Mineralwolle, plaque de plâtre, laine minérale, строительное изделие не из древесины, гипсокартон,
         минеральная вата, 非木质建材, 石膏板, 纸面石膏板, PVC地板]
      non-wood-article: [изделие не из древесины, 非木质制品]
      paint-or-varnish:
        [paint, varnish, lacquer, wall paint, Farbe, Wandfarbe, Lack, peinture, vernis, краска или лак, краска, лак,
         涂料, 油漆, 清漆, 乳胶漆]
