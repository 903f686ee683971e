values: { id: 1, category: kitchen, maxPrice: 30, tags: steel }
bodies:
  POST /orders: { productId: 1, quantity: 2, giftWrap: true }
  PUT /products/{id}: { name: Kettle, category: kitchen, price: 39, tags: [steel, electric] }
origins: [https://shop.example]
paths: [/terms.html]
skip: [/unsubscribe/**]
