# The price list of an invented Brazilian payment company. Edit it and run `levy apply` again:
# only the difference is applied. docs/price-lists.md describes every section.

settings:
  name: Maré Pagamentos
  timeZone: America/Sao_Paulo

accounts:
  - &shop {
      id: padaria-aurora,
      name: Padaria Aurora,
      kind: merchant,
      segmentId: retail,
      effectiveFrom: 2026-01-01T00:00:00-03:00,
    }
  - { <<: *shop, id: livraria-farol, name: Livraria Farol }
  - { <<: *shop, id: pet-quintal, name: Pet Quintal }
  - { <<: *shop, id: otica-horizonte, name: Ótica Horizonte }
  - { <<: *shop, id: cafe-serrano, name: Café Serrano }
  - { <<: *shop, id: bike-litoral, name: Bike Litoral }
  - { <<: *shop, id: flores-da-vila, name: Flores da Vila, status: suspended }
  - { <<: *shop, id: escola-ipe, name: Escola Ipê, segmentId: education }

billingPackages:
  # One client pays for all boletos: each slice at its own tier, then a discount on the whole.
  - label: Boleto issuance
    type: volume
    assetCode: BRL
    eventFilter: { transactionRoute: boleto, status: APPROVED }
    pricingModel: tiered
    tiers:
      - { maxQuantity: 500, unitPrice: 1.20 }
      - { maxQuantity: 2000, unitPrice: 0.80 }
      - { unitPrice: 0.45 }
    freeQuota: 50
    discountTiers:
      - { minQuantity: 1000, discountPercentage: 5 }
    debitAccountAlias: escola-ipe
    creditAccountAlias: "@revenue"

  # Each shop pays for its own transfers, with its own quota and minimum.
  - label: Pix received
    type: volume
    assetCode: BRL
    eventFilter: { transactionRoute: pix }
    countMode: perAccount
    pricingModel: fixed
    tiers:
      - { unitPrice: 0.10 }
    freeQuota: 30
    minimumCharge: 10.00
    creditAccountAlias: "@revenue"

  - label: Account upkeep
    type: maintenance
    assetCode: BRL
    feeAmount: 9.90
    accountTarget: { segmentId: retail }
    maintenanceCreditAccount: "@revenue"
