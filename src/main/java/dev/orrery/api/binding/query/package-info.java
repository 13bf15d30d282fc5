/** Gives controllers the request record that the query and the Accept header of an HTTP request describe. */
package dev.orrery.api.binding.query;
