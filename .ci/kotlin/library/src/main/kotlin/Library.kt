package library

import org.bladesmith.algebra.Element

private val WEIGHTS = doubleArrayOf(1.0, 2.0)

fun <M : Element<M>> weighted(x: M): M = WEIGHTS.map { x.scale(it) }.reduce { a, b -> a.add(b) }
